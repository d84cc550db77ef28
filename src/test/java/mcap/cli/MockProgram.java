package mcap.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An external method that keeps everybody local, or misbehaves as its first argument says. The second is a file to which
 * it adds the number of each process that it is or starts.
 */
public final class MockProgram {
    private MockProgram() {}

    /** What follows NAME= on the command line. */
    public static String command(String manner, Path processes) {
        return words(manner, processes).stream().map(word -> '"' + word + '"').collect(Collectors.joining(" "));
    }

    private static List<String> words(String manner, Path processes) {
        try {
            List<String> words = new ArrayList<>();
            words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp"));
            words.add(Path.of(MockProgram.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
            words.addAll(List.of(MockProgram.class.getName(), manner, processes.toString()));
            return words;
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String manner = arguments[0];
        Path processes = Path.of(arguments[1]);
        note(processes, ProcessHandle.current().pid());
        if (manner.startsWith("parent")) {
            note(
                    processes,
                    new ProcessBuilder(words("deaf", processes))
                            .inheritIO()
                            .start()
                            .pid());
        }
        System.err.println("last words");
        if (manner.equals("deaf")) {
            Thread.sleep(120_000);
        }
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        int games = 0;
        for (String game = in.readLine(); game != null; game = in.readLine()) {
            answer(manner, game.split("\"options\"", -1).length - 1, ++games);
        }
        if (manner.equals("saves")) {
            Thread.sleep(2_500);
            Files.writeString(processes.resolveSibling("saved"), "whole");
        }
        if (manner.equals("crashes-late")) {
            System.exit(4);
        }
        if (manner.endsWith("lingers")) {
            Thread.sleep(120_000);
        }
    }

    private static void answer(String manner, int users, int game) {
        String local = profile("local", users);
        switch (manner) {
            case "crashes", "parent-crashes" -> System.exit(3);
            case "tires" -> System.out.println(game > 4 ? "{}" : local);
            case "floods" -> {
                while (!System.out.checkError()) {
                    System.out.print("x".repeat(1 << 16));
                }
            }
            case "repeats" -> {
                while (!System.out.checkError()) {
                    System.out.println(local);
                }
            }
            case "chats" -> System.out.println("thinking...");
            case "closed" -> System.out.println(profile("cap:A", users));
            case "unknown" -> System.out.println(profile("cap:Z", users));
            case "short" -> System.out.println(profile("local", users - 1));
            case "noisy" -> {
                System.err.print("noise\n".repeat(500_000));
                System.out.print("\r\n" + local + "\r\n");
            }
            default -> System.out.println(local);
        }
        System.out.flush();
    }

    private static String profile(String strategy, int users) {
        return "{\"cost\": 0, \"profile\": " + Collections.nCopies(users, '"' + strategy + '"') + "}";
    }

    private static void note(Path processes, long number) throws IOException {
        Files.writeString(processes, number + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
