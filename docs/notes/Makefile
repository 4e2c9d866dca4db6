# Change k here, or run: make K=0,0,0
K = 1,2,0
T = 2/5

JAR = $(lastword $(wildcard ../../target/markov-words-*-cli.jar))
RENDER = java -jar $(JAR) render
PARTS = lattice.tikz fence.tikz k.tex slope.tex word.tex markovNumber.tex \
        monodromy.tex cohnMatrix.tex table.tex

notes.pdf: notes.tex $(PARTS)
	pdflatex -halt-on-error -interaction=batchmode notes.tex
	pdflatex -halt-on-error -interaction=batchmode notes.tex  # again, to align the table

table.tex: settings
	$(RENDER) table 'table=slopes&height=4' -k $(K) -o $@

%.tikz: settings
	$(RENDER) $* $(T) -k $(K) -o $@

%.tex: settings
	$(RENDER) $* $(T) -k $(K) -o $@

# This file changes only when k or the slope does, and then every part is made again.
settings: FORCE
	@echo '$(K) $(T)' | cmp -s - $@ || echo '$(K) $(T)' > $@

# Without this empty rule, the pattern above would overwrite the notes themselves.
notes.tex: ;

clean:
	rm -f $(PARTS) settings notes.pdf notes.aux notes.log

.PHONY: clean FORCE
