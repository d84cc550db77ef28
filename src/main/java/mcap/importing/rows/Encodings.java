package mcap.importing.rows;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import mcap.text.InputException;
import mcap.text.Numbers;

/** The encodings that tables come in, by the names that people know. */
public final class Encodings {
    /**
     * An encoding as it is offered for choice.
     *
     * @param javaName that of the wider set which Windows writes under this name
     * @param aliases other names for it, in lower case and without punctuation
     */
    public record CodePage(String name, String script, String javaName, String aliases) {
        public Charset charset() {
            return Charset.forName(javaName);
        }
    }

    public static final List<CodePage> USUAL = Stream.of(
                    new CodePage("UTF-8", "Unicode", "UTF-8", ""),
                    new CodePage("Windows-1252", "Western", "windows-1252", ""),
                    new CodePage("Mac Roman", "Western", "x-MacRoman", "macintosh"),
                    new CodePage("CP850", "Western, DOS", "IBM850", ""),
                    new CodePage("Windows-1250", "Central European", "windows-1250", ""),
                    new CodePage("Windows-1251", "Cyrillic", "windows-1251", ""),
                    new CodePage("KOI8-R", "Cyrillic", "KOI8-R", ""),
                    new CodePage("CP866", "Cyrillic, DOS", "IBM866", ""),
                    new CodePage("GBK", "Chinese", "GB18030", "gb2312 cp936"),
                    new CodePage("Big5", "Chinese", "x-windows-950", "cp950"),
                    new CodePage("Shift-JIS", "Japanese", "windows-31j", "sjis cp932"),
                    new CodePage("EUC-JP", "Japanese", "EUC-JP", ""),
                    new CodePage("EUC-KR", "Korean", "x-windows-949", "cp949"),
                    new CodePage("Windows-1253", "Greek", "windows-1253", ""),
                    new CodePage("Windows-1254", "Turkish", "windows-1254", ""),
                    new CodePage("Windows-1255", "Hebrew", "windows-1255", ""),
                    new CodePage("Windows-1256", "Arabic", "windows-1256", ""),
                    new CodePage("Windows-1257", "Baltic", "windows-1257", ""),
                    new CodePage("Windows-874", "Thai", "x-windows-874", ""))
            .filter(page -> Charset.isSupported(page.javaName()))
            .toList();

    /** Those in which the headings of positions may be written. */
    static final List<Charset> OF_KNOWN_HEADINGS = USUAL.stream()
            .filter(page -> page.script().matches("(Western|Cyrillic|Chinese|Japanese|Korean).*"))
            .map(CodePage::charset)
            .toList();

    private Encodings() {}

    /** One of the usual encodings, or any other that Java knows. */
    public static Charset parse(String name) {
        String plain = plain(name);
        Optional<CodePage> usual = USUAL.stream()
                .filter(page -> !plain.isEmpty()
                        && (plain(page.name()).equals(plain)
                                || List.of(page.aliases().split(" ", -1)).contains(plain)))
                .findFirst();
        try {
            return usual.map(CodePage::charset).orElseGet(() -> Charset.forName(name.strip()));
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "there is no encoding " + Numbers.quote(name) + "; the usual ones are "
                            + String.join(
                                    ", ", USUAL.stream().map(CodePage::name).toList()),
                    unknown);
        }
    }

    static String name(Charset charset) {
        return USUAL.stream()
                .filter(page -> page.charset().equals(charset))
                .map(CodePage::name)
                .findFirst()
                .orElse(charset.name());
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
