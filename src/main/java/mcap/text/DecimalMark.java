package mcap.text;

/** What stands before a number's decimals. It settles cells such as 1,234 and 1.234, which can be read two ways. */
public enum DecimalMark {
    /** As the table's other numbers show. */
    DETECT,
    POINT,
    COMMA
}
