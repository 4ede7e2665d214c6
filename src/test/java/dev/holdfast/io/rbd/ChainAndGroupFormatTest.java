package dev.holdfast.io.rbd;

import static dev.holdfast.analysis.testing.Models.MAIN;
import static dev.holdfast.analysis.testing.Models.rate;
import static dev.holdfast.analysis.testing.Models.series;
import static dev.holdfast.analysis.testing.StateModels.chain;
import static dev.holdfast.analysis.testing.StateModels.group;
import static dev.holdfast.analysis.testing.StateModels.repaired;
import static dev.holdfast.analysis.testing.StateModels.standby;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.holdfast.io.openpsa.OpenPsaWriter;
import dev.holdfast.model.InputException;
import dev.holdfast.model.Life;
import dev.holdfast.model.LifeForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainAndGroupFormatTest {
    private static final String FILE = """
            {
              "format": 1,
              "timeUnit": "hour",
              "missionTime": 100,
              "parameters": {"c": 0.99},
              "components": {
                "a": {
                  "life": {"type": "exponential", "rate": 0.01}
                },
                "b": {
                  "life": {"type": "exponential", "rate": 0.01},
                  "dormancy": 0.25
                }
              },
              "diagrams": {
                "blocks": {
                  "type": "blockDiagram",
                  "nodes": {
                    "n1": {"standby": {"units": ["a", "b"]}, "label": "Bank"},
                    "n2": {"standby": {"units": ["a", "b"], "active": 2, "required": 1, "dormancy": 0.5, "switch": 0.9, "coverage": "c"}},
                    "n3": {"loadSharing": {"units": ["a", "b"], "required": 2, "exponent": 1.5}, "need": 2},
                    "n4": {"diagram": "chain"}
                  }
                },
                "tree": {
                  "type": "faultTree",
                  "top": "e",
                  "nodes": {
                    "e": {"multi": {"unit": "a", "count": 5, "required": 3}, "label": "Fans"}
                  }
                },
                "chain": {
                  "type": "markov",
                  "states": {
                    "ok": {"initial": 1, "label": "Working"},
                    "worn": {},
                    "down": {"up": false}
                  },
                  "transitions": [
                    {"from": "ok", "to": "down", "rate": "1-c"},
                    {"from": "ok", "to": "down", "rate": 0.5}
                  ],
                  "layout": {
                    "ok": [0, 10]
                  }
                },
                "blank": {
                  "type": "markov"
                }
              }
            }
            """;

    @Test
    void aFileIsWrittenAsItWasRead() {
        assertThat(RbdWriter.write(RbdReader.read("f", FILE))).isEqualTo(FILE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "switch"     | "swich"            | standby.swich is an unknown key
            "worn": {}   | "worn": {"down": 1} | worn.down is an unknown key
            "to": "down" | "to": "dwn"        | no such state
            , "rate": 0.5 | ''                | needs the key "rate"
            "unit": "a"  | "unit": "z"        | no such component
            "label": "Bank" | "component": "a" | cannot be both a component and a standby
            "count": 5   | "count": 0         | a whole number of 1 or more
            """)
    void aFaultIsNamedWithItsLine(String sound, String faulty, String message) {
        assertThatThrownBy(() -> RbdReader.read("f", FILE.replace(sound, faulty)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("f, line ")
                .hasMessageContaining(message);
    }

    @Test
    void openPsaRefusesWhatItCannotHold() {
        assertThatThrownBy(() -> OpenPsaWriter.write(chain("a down 1"), MAIN))
                .hasMessageContaining("is a Markov chain");
        assertThatThrownBy(() -> OpenPsaWriter.write(group(rate(1), standby("a", "b")), MAIN))
                .hasMessageContaining("\"Standby (a, b)\" is a group");
        assertThatThrownBy(() ->
                        OpenPsaWriter.write(repaired(series(rate(1), 1), Life.of(LifeForm.LOGNORMAL, 1, 1)), MAIN))
                .hasMessageContaining("\"c0\" is repaired");
    }
}
