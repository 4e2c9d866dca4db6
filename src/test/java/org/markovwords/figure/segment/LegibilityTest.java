package org.markovwords.figure.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.markovwords.figure.segment.Contents.ALL;
import static org.markovwords.figure.segment.Contents.DESKTOP;
import static org.markovwords.figure.segment.Contents.PHONE;
import static org.markovwords.figure.segment.Contents.SNIPPET;
import static org.markovwords.figure.segment.Contents.USUAL;
import static org.markovwords.figure.segment.Contents.content;
import static org.markovwords.figure.segment.Contents.parameters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.CohnTree;
import org.markovwords.math.words.Generator;
import org.markovwords.text.reading.SlopeReader;

/** Every label can be read, for many slopes, coefficients, layers and rooms. */
class LegibilityTest {
  private static final List<String> SMALL_K = List.of("0", "1", "2", "3");
  private static final List<String> ANY_K =
      List.of("0", "1", "2", "3", "4", "17", "9999", "10^300");

  private static final int SAMPLES_PER_SLOPE = 6;

  private final Random random = new Random(10);

  private static List<Slope> shortSlopes() {
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(13));
    assertEquals(115, slopes.size());
    return slopes;
  }

  private Content anyContent(Slope slope, List<String> ks) {
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    for (Layer layer : Layer.values()) {
      if (random.nextInt(4) < (USUAL.contains(layer) ? 3 : 2)) {
        layers.add(layer);
      }
    }
    Supplier<String> k = () -> ks.get(random.nextInt(ks.size()));
    return new Content(
        new Segment(slope, random.nextBoolean()),
        parameters(k.get() + "," + k.get() + "," + k.get()),
        layers);
  }

  private static List<Room> rooms(Content content) {
    return List.of(
        Room.onPage(DESKTOP),
        Room.onPage(PHONE),
        Room.steady(SNIPPET),
        Room.locked(content, SNIPPET),
        Room.locked(content, PHONE),
        Room.onPaper());
  }

  private static Scene check(Layout layout, Room room) {
    Scene scene = LatticeFigure.draw(layout, Focus.NONE);
    Supplier<String> where =
        () -> "in " + layout.content() + " " + room + " " + layout.getClass().getSimpleName();
    Legibility.check(layout, scene, layout.content().has(Layer.MIDPOINTS), where);
    // The lowest frames of the first release hold no row at 12 pixels with more than the usual
    // labels.
    Content content = layout.content();
    boolean unusual =
        content.has(Layer.COHN)
            || !Collections.disjoint(
                content.layers(), Set.of(Layer.PARTS, Layer.SIDES, Layer.NEIGHBOURS))
            || Stream.of(Generator.values())
                .anyMatch(letter -> content.parameters().k(letter).compareTo(Int.of(3)) > 0);
    boolean cramped = room.mostHeight() < 310 && unusual;
    Legibility.texts(scene).forEach(text -> assertTrue(text.size() >= (cramped ? 7 : 12), where));
    assertTrue(scene.width() <= room.width(), where);
    return scene;
  }

  /** Checks every view, and that together they show every crossing. */
  private static void checkAllViews(Content content, Room room) {
    Layout layout = Arrangement.AUTO.layOut(content, room);
    check(layout, room);
    if (layout instanceof Ribbon first) {
      Stretch whole = content.segment().whole();
      assertEquals(whole.from(), first.inView().from());
      for (Ribbon view = first; view.inView().to() < whole.to(); view = view.pagedBy(1)) {
        Stretch next = view.pagedBy(1).inView();
        assertTrue(next.from() <= view.inView().to() && next.to() > view.inView().to());
        check(view.pagedBy(1), room);
      }
    }
  }

  @Test
  void onADesktopEveryLetterAndSignOfAShortSlopeIsDrawnAtOnce() {
    for (Slope slope : shortSlopes()) {
      for (Content content :
          List.of(
              content(slope, "0,0,0", USUAL),
              content(slope, "1,2,0", USUAL),
              content(slope, "3,3,3", USUAL),
              new Content(Segment.shifted(slope), parameters("3,3,3"), ALL),
              anyContent(slope, SMALL_K))) {
        Room room = Room.onPage(DESKTOP);
        Layout layout = Arrangement.AUTO.layOut(content, room);
        Scene scene = check(layout, room);
        int crossings = layout.panes().stream().mapToInt(pane -> pane.stretch().length()).sum();
        assertEquals(content.segment().whole().length(), crossings, content::toString);
        assertEquals(
            content.has(Layer.COHN) ? CohnTree.INSTANCE.at(slope).toString() : "",
            named(scene, "[pqr]"),
            content::toString);
        assertEquals(
            "(0, 0)(" + slope.q() + ", " + slope.p() + ")",
            named(scene, "\\(.*"),
            content::toString);
      }
    }
  }

  private static String named(Scene scene, String pattern) {
    return Legibility.texts(scene).stream()
        .map(text -> text.formula().toString())
        .filter(text -> text.matches(pattern))
        .collect(Collectors.joining());
  }

  @Test
  void inEveryRoomEveryViewOfAShortSlopeCanBeRead() {
    for (Slope slope : shortSlopes()) {
      for (int i = 0; i < SAMPLES_PER_SLOPE; i++) {
        Content content = anyContent(slope, i % 3 == 0 ? ANY_K : SMALL_K);
        rooms(content).forEach(room -> checkAllViews(content, room));
      }
    }
  }

  @Test
  void aLongSlopeCanBeReadAnywhereAndDrawsOnlyWhatIsInView() {
    List<Slope> slopes = new ArrayList<>();
    for (String text :
        List.of(
            "55/89", "1/1000", "2/1001", "1000/1001", "1/1999999", "1999997/3", "514229/832040")) {
      slopes.add(SlopeReader.read(text));
    }
    for (int i = 0; i < 20 * SAMPLES_PER_SLOPE; i++) {
      slopes.add(Slope.reduced(14 + random.nextInt(200), 14 + random.nextInt(200)));
    }
    for (Slope slope : slopes) {
      Content content = anyContent(slope, ANY_K);
      Stretch whole = content.segment().whole();
      for (Room room : rooms(content)) {
        Ribbon ribbon = Ribbon.of(content, room);
        for (int index :
            List.of(
                whole.from(),
                content.segment().centre(),
                whole.from() + random.nextInt(whole.length()),
                whole.to() - 1)) {
          assertTrue(ribbon.startingAt(index).shows(index) && ribbon.reaching(index).shows(index));
          assertTrue(check(ribbon.reaching(index), room).printedMarks().size() < 1200);
        }
      }
    }
  }

  @Test
  void theUprightLatticeCanBeReadAtTheLeastUnitThatItAccepts() {
    for (Slope slope : shortSlopes()) {
      for (int i = 0; i < SAMPLES_PER_SLOPE; i++) {
        Content content = anyContent(slope, ANY_K);
        checkUpright(content, Lettering.unitInEms(content, content.has(Layer.SIGNS)));
      }
    }
  }

  /** A window of 390 pixels leaves the figure 366, and one of 360 leaves it 336. */
  @Test
  void thePapersSlopesStandUprightOnAPhone() {
    for (Slope slope : List.of(new Slope(2, 5), new Slope(3, 5))) {
      for (String k : List.of("0,0,0", "1,2,0", "2,1,2", "3,3,3")) {
        Room room = Room.onPage(k.equals("3,3,3") ? 366 : PHONE);
        Layout layout = Arrangement.AUTO.layOut(content(slope, k, USUAL), room);
        assertInstanceOf(Viewport.class, layout, slope + " " + k);
        check(layout, room);
      }
    }
  }

  @Test
  void aShortSlopeCanBeReadInTheTightestUprightLattice() {
    for (Slope slope : Samples.slopesUpTo(7)) {
      for (int i = 0; i < 20 * SAMPLES_PER_SLOPE; i++) {
        Content content = anyContent(slope, i % 3 == 0 ? ANY_K : SMALL_K);
        double tightest = Lettering.tightestUprightUnit(content);
        if (content.has(Layer.SIGNS) && tightest < Lettering.unitInEms(content, true)) {
          checkUpright(content, tightest);
        }
      }
    }
  }

  private static void checkUpright(Content content, double ems) {
    Slope slope = content.segment().slope();
    Vec centre = new Vec(slope.q() / 2.0, slope.p() / 2.0);
    check(
        new Viewport(content, Room.Medium.PAPER, 2000, 2000, centre, 12.001 * ems),
        Room.onPage(2000));
  }

  /** An edge that came nearer would seem to strike its letter, and a minus to underline it. */
  @Test
  void aLabelHasAirAroundIt() {
    for (Slope slope : Samples.slopesUpTo(7)) {
      for (int width : List.of(PHONE, DESKTOP)) {
        Layout layout = Arrangement.AUTO.layOut(content(slope, "1,2,1", USUAL), Room.onPage(width));
        Legibility.checkAir(LatticeFigure.draw(layout, Focus.NONE), slope + " at " + width);
      }
    }
  }

  /** The first release gave a widget 350 pixels, or if locked those of the upright lattice. */
  @Test
  void aWidgetIsNoHigherThanInTheFirstRelease() {
    for (Slope slope : shortSlopes()) {
      Content content = anyContent(slope, ANY_K);
      int across = slope.q() + (content.segment().shifted() ? 1 : 0);
      double unit = Math.min(190, Math.min(712.0 / across, 410.0 / slope.p()));
      assertTrue(
          Arrangement.AUTO.layOut(content, Room.locked(content, SNIPPET)).height()
              <= Math.max(200, Math.ceil(unit * slope.p() + 60)),
          content::toString);
      assertEquals(350, Arrangement.AUTO.layOut(content, Room.steady(SNIPPET)).height());
    }
  }
}
