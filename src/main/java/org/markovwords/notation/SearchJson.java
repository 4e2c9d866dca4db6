package org.markovwords.notation;

import java.util.List;
import org.markovwords.markov.Spectrum;
import org.markovwords.search.Census;
import org.markovwords.search.Entry;
import org.markovwords.search.Place;

/** The JSON of what the search functions find. */
public final class SearchJson {
  /** The decimal places of a quadratic irrational, wherever one is written. */
  public static final int PLACES = 30;

  private SearchJson() {}

  public static String places(List<Place> places) {
    return Json.array(places, place -> Json.object(members(place)));
  }

  public static String collisions(List<Census.Collision> collisions) {
    Json json = new Json();
    return Json.array(
        collisions,
        collision ->
            Json.object(
                Json.member("number", json.integer(collision.number())),
                Json.member("triples", Json.array(collision.triples(), json::integers))));
  }

  public static String entries(List<Entry> entries) {
    Json json = new Json();
    return Json.array(
        entries,
        entry ->
            Json.object(
                members(entry.place()),
                Json.member(Field.MARKOV_NUMBER.key(), json.integer(entry.value())),
                Json.member(Field.LABEL.key(), json.label(entry.number().label())),
                Json.member(
                    Field.CHARACTERISTIC_NUMBER.key(),
                    entry.characteristicNumber().map(json::integer).orElse("null")),
                Json.member("numbers", entry.triple().map(json::integers).orElse("null"))));
  }

  public static String spectrum(Spectrum spectrum) {
    Json json = new Json();
    return Json.object(
        Json.member("discriminant", json.integer(spectrum.discriminant())),
        Json.member("form", json.integers(spectrum.form())),
        Json.member("fixedPoint", Json.string(spectrum.fixedPoint().decimal(PLACES))),
        Json.member("lagrangeConstant", Json.string(spectrum.lagrangeConstant().decimal(PLACES))));
  }

  private static String members(Place place) {
    Json json = new Json();
    return Json.member(Field.SLOPE.key(), json.slope(place.slope()))
        + ", "
        + Json.member(Field.SIGMA.key(), json.permutation(place.sigma()));
  }
}
