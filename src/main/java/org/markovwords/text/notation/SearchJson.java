package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.Evaluation;
import org.markovwords.math.search.Place;
import org.markovwords.math.search.WordSearch;
import org.markovwords.math.sieve.Uniqueness;

/** The shape in JSON of what the search functions find. */
public final class SearchJson<T> {
  private final JsonBuilder<T> out;
  private final Json<T> json;

  public SearchJson(JsonBuilder<T> out) {
    this.out = out;
    json = new Json<>(out);
  }

  public T numbers(Census census) {
    return out.array(census.decimalNumbers(), out::string);
  }

  public T slope(Optional<WordSearch.Finding> finding) {
    return finding.isPresent() ? json.slope(finding.get().slope()) : out.nothing();
  }

  public T evaluation(Evaluation found) {
    return out.object(
        List.of(
            json.member("word", json.word(found.word())),
            json.member("matrix", json.matrix(found.matrix())),
            json.member("trace", json.integer(found.matrix().trace())),
            json.member("slope", slope(found.finding()))));
  }

  public T places(List<Place> places) {
    return out.array(places, place -> out.object(members(place)));
  }

  public T collisions(List<Collision> collisions) {
    return out.array(
        collisions,
        collision ->
            out.object(
                List.of(
                    json.member("number", json.integer(collision.number())),
                    json.member("triples", out.array(collision.triples(), json::integers)))));
  }

  public T uniqueness(Uniqueness.Finding finding) {
    return out.object(
        List.of(
            json.member("solutions", out.string(Long.toString(finding.solutions()))),
            json.member("collisions", collisions(finding.collisions()))));
  }

  public T entries(List<Entry> entries) {
    return out.array(entries, this::entry);
  }

  public T entry(Entry entry) {
    List<JsonBuilder.Member<T>> members = new ArrayList<>(members(entry.place()));
    members.add(json.member(ResultField.MARKOV_NUMBER.key(), json.integer(entry.value())));
    members.add(json.member(ResultField.LABEL.key(), json.label(entry.number().label())));
    members.add(
        json.member(
            ResultField.CHARACTERISTIC_NUMBER.key(),
            entry.characteristicNumber().map(json::integer)));
    members.add(json.member("numbers", entry.triple().map(json::integers)));
    return out.object(members);
  }

  public T spectrum(Spectrum spectrum) {
    return out.object(
        List.of(
            json.member("discriminant", json.integer(spectrum.discriminant())),
            json.member("form", json.integers(spectrum.form())),
            json.member("fixedPoint", out.string(spectrum.fixedPoint().decimal(Spectrum.PLACES))),
            json.member(
                "lagrangeConstant",
                out.string(spectrum.lagrangeConstant().decimal(Spectrum.PLACES)))));
  }

  private List<JsonBuilder.Member<T>> members(Place place) {
    return List.of(
        json.member(ResultField.SLOPE.key(), json.slope(place.slope())),
        json.member(ResultField.SIGMA.key(), json.permutation(place.sigma())));
  }
}
