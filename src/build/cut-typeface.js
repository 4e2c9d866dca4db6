// Cuts the page's typeface out of STIX Two, and writes the widths of its characters into
// Advances.java. The results are committed, so this is needed only to add a character:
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
  const literal = JSON.stringify(characters).replace(/[\u00a0\u2003\u2009]/g,
    space => "\\u" + space.charCodeAt(0).toString(16).padStart(4, "0"));
  const numbers = widths.join(" ").match(/\S+( \S+){0,20}/g).join("\n");
  return `static final Face ${name.toUpperCase()} = new Face("${name}", ${file.endsWith("italic")}, ${literal},\n"""\n${numbers}""");`;
}

Promise.all(FACES.map(cut)).then(faces =>
  fs.writeFileSync(`src/main/java/${PACKAGE}/Advances.java`, `package ${PACKAGE.replaceAll("/", ".")};

/** The characters of each face and their widths. src/build/cut-typeface.js writes this file. */
final class Advances {
${faces.join("\n\n")}

private Advances() {}
}
`));
