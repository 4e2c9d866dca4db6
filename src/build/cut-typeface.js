// Cuts the page's typeface out of STIX Two. It writes the widths of its characters into
// Advances.java, and the outlines of those that figures use into outlines.txt. The results are committed, so this is needed only to add a character:
//
//   npm install --no-save @fontsource/stix-two-text@5.3.0 @fontsource/stix-two-math@5.3.0 \
//     subset-font@2.9.0 fontkit@3.1.1
//   node src/build/cut-typeface.js && mvn spotless:apply
const fs = require("fs");
const fontkit = require("fontkit");
const subset = require("subset-font");

const PACKAGE = "org/markovwords/figure/typeface";
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
const PROSE = "\u00a0–—‘’“”…Ççıéö";

const FACES = [
  ["upright", "text", "latin-400-normal", ASCII + PROSE + "\u2009°±·×−′‹›²"],
  ["symbols", "math", "latin-400-normal", "\u2003≤≥≠≈≡⊕√∞∈∅←↑→↓⋯✓₁₂₃ΔΣΩαθμσω"],
  ["italic", "text", "latin-400-italic", ASCII.replace(/[#$%&*<>@\\^_`{|}~[\]]/g, "") + PROSE],
  ["greek", "text", "greek-400-italic", "αβεθμσω"],
];

// Each outline adds about 120 bytes to the page, so only the characters of figures have one.
const IN_FIGURES = {
  upright: "0123456789abcdefghiklmnopqrstuvwxyzACGPT+−=()/,.…×|",
  italic: "KLPQRTkmpqrstvxyz",
  greek: "θ",
};
const outlines = [];

// A glyph as SVG path data in whole thousandths of an em, with y pointing down.
function outline(glyph) {
  const letters = { moveTo: "m", lineTo: "l", quadraticCurveTo: "q", bezierCurveTo: "c", closePath: "z" };
  let [here, start] = [[0, 0], [0, 0]];
  return glyph.path.commands.map(({ command, args }) => {
    const points = args.map((value, i) => Math.round(i % 2 ? -value : value));
    const steps = points.map((value, i) => value - here[i % 2]);
    here = command === "closePath" ? start : points.slice(-2);
    if (command === "moveTo") start = here;
    return letters[command] + steps.join(" ").replaceAll(" -", "-");
  }).join("");
}

async function cut([name, family, file, characters]) {
  const source = require.resolve(`@fontsource/stix-two-${family}/files/stix-two-${family}-${file}.woff2`);
  const bytes = await subset(fs.readFileSync(source), characters, {
    targetFormat: "woff2",
    keepFeatures: [],
    noHinting: true,
    noLayoutClosure: true,
    dropTables: ["MATH", "STAT"],
  });
  fs.writeFileSync(`src/main/resources/${PACKAGE}/${name}.woff2`, bytes);
  const font = fontkit.create(bytes);
  const widths = [...characters].map(character => {
    if (!font.hasGlyphForCodePoint(character.codePointAt(0))) throw new Error(`${name} lacks ${character}`);
    return font.glyphForCodePoint(character.codePointAt(0)).advanceWidth;
  });
  for (const character of IN_FIGURES[name] ?? "") {
    const style = file.endsWith("italic") ? "i" : "u";
    outlines.push(style + character + outline(font.glyphForCodePoint(character.codePointAt(0))));
  }
  const literal = JSON.stringify(characters).replace(/[\u00a0\u2003\u2009]/g,
    space => "\\u" + space.charCodeAt(0).toString(16).padStart(4, "0"));
  const numbers = widths.join(" ").match(/\S+( \S+){0,20}/g).join("\n");
  return `static final Face ${name.toUpperCase()} = new Face("${name}", ${file.endsWith("italic")}, ${literal},\n"""\n${numbers}""");`;
}

Promise.all(FACES.map(cut)).then(faces => {
  fs.writeFileSync(`src/main/resources/${PACKAGE}/outlines.txt`, outlines.sort().join("\n") + "\n");
  fs.writeFileSync(`src/main/java/${PACKAGE}/Advances.java`, `package ${PACKAGE.replaceAll("/", ".")};

/** The characters of each face and their widths. src/build/cut-typeface.js writes this file. */
final class Advances {
${faces.join("\n\n")}

private Advances() {}
}
`);
});
