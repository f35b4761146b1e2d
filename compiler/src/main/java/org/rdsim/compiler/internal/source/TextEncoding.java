package org.rdsim.compiler.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds how a file was saved: UTF-8, UTF-16 of either order, each with or without a mark, or Windows-1252. */
public final class TextEncoding {
    private TextEncoding() {}

    /** A file's text without its mark; null if the file is past the limit of size. */
    public static @Nullable String read(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(Limits.SOURCE_BYTES + 1);
            return bytes.length > Limits.SOURCE_BYTES ? null : decode(bytes);
        }
    }

    public static String decode(byte[] bytes) {
        String text = new String(bytes, detect(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public static Charset detect(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
            int[] zeros = new int[2];
            int seen = Math.min(bytes.length, 512);
            for (int at = 0; at < seen; at++) {
                zeros[at & 1] += bytes[at] == 0 ? 1 : 0;
            }
            if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > zeros[0] + seen / 32)) {
                return StandardCharsets.UTF_16LE;
            }
            if (mark == 0xFEFF || zeros[0] > zeros[1] + seen / 32) {
                return StandardCharsets.UTF_16BE;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252");
        }
    }
}
