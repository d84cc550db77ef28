package mcap.marking;

import java.util.List;

/** One student and all that they handed in. No two students of a class have the same name. */
public record Student(String name, List<HandedInFile> files) {
    public Student {
        files = List.copyOf(files);
    }
}
