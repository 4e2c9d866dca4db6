package org.markovwords.figure.scene;

import java.nio.charset.StandardCharsets;

/** The chunk that carries a line of text inside a PNG file. */
public final class PngText {
  /** The signature and the header chunk take this many bytes. A text chunk may follow them. */
  public static final int PLACE = 33;

  private static final int CRC_POLYNOMIAL = 0xedb88320;

  private PngText() {}

  /** A tEXt chunk with the keyword Source: its length, type, data and checksum. */
  public static byte[] chunk(String asciiText) {
    byte[] body = ("tEXtSource\0" + asciiText).getBytes(StandardCharsets.UTF_8);
    int crc = -1;
    for (byte b : body) {
      crc ^= b & 0xff;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc >>> 1) ^ ((crc & 1) * CRC_POLYNOMIAL);
      }
    }
    byte[] chunk = new byte[body.length + 8];
    System.arraycopy(body, 0, chunk, 4, body.length);
    for (int i = 0; i < 4; i++) {
      chunk[i] = (byte) ((body.length - 4) >>> (24 - 8 * i));
      chunk[chunk.length - 4 + i] = (byte) (~crc >>> (24 - 8 * i));
    }
    return chunk;
  }
}
