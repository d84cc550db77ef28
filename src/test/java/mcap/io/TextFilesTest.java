package mcap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import mcap.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @TempDir
    Path folder;

    private String read(byte[] bytes) throws IOException {
        return TextFiles.read(Files.write(folder.resolve("text"), bytes), 1_000_000);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 0",
        "UTF-8, 1",
        "UTF-8, 2",
        "UTF-16LE, 0",
        "UTF-16LE, 1",
        "UTF-16BE, 0",
        "UTF-16BE, 1",
        "UTF-32LE, 1",
        "UTF-32BE, 1",
        "windows-1252, 0"
    })
    void readsEachEncodingAcrossBuffers(String charset, int marks) throws IOException {
        String text = "Café – 5 €\r\n".repeat(9_000);
        assertThat(read(("\ufeff".repeat(marks) + text).getBytes(charset))).isEqualTo(text);
    }

    @Test
    void oneLateLetterDecidesTheEncoding() throws IOException {
        String text = "a".repeat(200_000) + "é";
        assertThat(read(text.getBytes("windows-1252"))).isEqualTo(text);
    }

    @Test
    void refusesWhatEitherReadingWouldGarble() {
        byte[] mixed = {(byte) 0xc3, (byte) 0xa9, '\n', (byte) 0xe9, 'a'};
        assertThatThrownBy(() -> read(mixed))
                .hasMessageContaining("line 2")
                .hasMessageContaining("save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Мельница", "KOI8-R, Пристань", "windows-1253, Λιμάνι", "GBK, 磨坊站"})
    void refusesAnotherScriptThatWouldPassForWestern(String charset, String word) throws IOException {
        assertThatThrownBy(() -> read(("a\n" + word).getBytes(charset)))
                .hasMessageContaining("line 2")
                .hasMessageContaining("save the file as UTF-8");
        String western = "Größe, créée, «\u00a0déçû\u00a0», «été», päätös ····, ±½°·µ";
        assertThat(read(western.getBytes("windows-1252"))).isEqualTo(western);
    }

    @Test
    void namesTheFileAndTheCause() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4})).hasMessageContaining("workbook");
        assertThatThrownBy(() -> read(new byte[1_000_001])).hasMessageEndingWith("larger than the limit of 1 MB");
        assertThatThrownBy(() -> TextFiles.read(folder, 1)).hasMessage(folder + ": this is a folder, not a file");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("gone"), 1))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("gone: cannot be read: there is no such file or folder");
    }
}
