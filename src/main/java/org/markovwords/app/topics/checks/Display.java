package org.markovwords.app.topics.checks;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Task;
import org.markovwords.figure.scene.Scene;

/**
 * Where the checks read what the page shows. They call the page's own panels, which depend on the
 * link alone.
 *
 * @param panels the panel that has an id
 * @param figure the scene of the lattice figure
 */
record Display(Function<String, Task> panels, BiFunction<Link, Calculator, Scene> figure) {}
