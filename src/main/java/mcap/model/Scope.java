package mcap.model;

import java.util.Arrays;
import java.util.List;

/** What a parameter belongs to. */
public enum Scope {
    USER("user"),
    CAP("cap"),
    LINK("link"),
    CLOUD("cloud"),
    RADIO("radio");

    private final String key;

    Scope(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }

    public List<Parameter> parameters() {
        return Arrays.stream(Parameter.values()).filter(p -> p.scope() == this).toList();
    }
}
