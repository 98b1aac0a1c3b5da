package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.osmfile.Elements;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.osmfile.OsmSource;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other projects' valid files. The counts and the elements are as osmium reads them. */
class OsmDecodingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          osm-testdata/xml-valid/100-correct_but_no_data.osm | 0 0 0 |
          osm-testdata/xml-valid/120-correct_gzip_file_without_data.osm.gz | 0 0 0 |
          osm-testdata/xml-valid/140-unicode.osm    | 5 0 0 | n4 v1 140000000,100000000 {unicode_char=𝄞, unicode_hex=U+1D11E, unicode_name=MUSICAL SYMBOL G CLEF, unicode_utf8_length=4, unicode_xml=𝄞}
          osm-testdata/xml-valid/141-entities.osm   | 1 0 0 | n1 v1 110000000,100000000 {ampersand=&, apostrophe=', greater-than=>, less-than=<, quote="}
          osm-testdata/xml-valid/142-whitespace.osm | 5 0 1 | n4 v1 140000000,100000000 {key with\ttab=value with\ttab}
          osm-testdata/xml-valid/200-nodes.osm      | 3 0 0 | n36966060 v25 -794063075,3149312 {}
          osm-testdata/grid-all.osm                 | 960 259 96 | r950900 v1 [w950800 outer, w950801 inner, w950802 inner] {admin_level=2, boundary=administrative, test:id=950, test:section=mp-tags, type=boundary}
          osm-testdata/64bit_ids.osm                | 1774 227 0 | w1113 v1 [869, 4294968184, 4294968187, 4294968188, 4294968186, 871, 869] {building=hangar}
          libosmium/data.osm.bz2                    | 1 0 0 | n1 v1 10200000,10200000 {}
          libosmium/data-n5w1r3.osm                 | 5 1 3 | n10 v1 10000000,10000000 {}
          libosmium/data_pbf_version-1.osm.pbf      | 1 0 0 | n2 v0 500000000,100100000 {}
          libosmium/data_pbf_version-1-densenodes.osm.pbf | 1 0 0 | n2 v0 500000000,100100000 {}
          osm-binary/sample.pbf                     | 290 44 5 | n653970877 v1 517636027,-2287570 {}
          osm-binary/SimpleFileBlock1-none.osm.pbf  | 12 4 2 | n101 v0 130000000,-140000000 {B1Offset1=B1Offset2}
          osm-binary/SimpleFileBlock1-deflate.osm.pbf | 12 4 2 | n101 v0 130000000,-140000000 {B1Offset1=B1Offset2}
          """)
  void everyElementIsDecoded(String name, String counts, String element) throws IOException {
    List<String> all = decode(name);
    assertThat(
            Stream.of("n", "w", "r")
                .map(kind -> "" + all.stream().filter(line -> line.startsWith(kind)).count())
                .collect(Collectors.joining(" ")))
        .isEqualTo(counts);
    assertThat(all).containsAll(Stream.ofNullable(element).toList());
  }

  @Test
  void granularityAndOffsetsAreUndone() throws IOException {
    List<String> all = decode("osm-binary/GranFileBlock1-none.osm.pbf");
    assertThat(all).isEqualTo(decode("osm-binary/GranFileBlock1-deflate.osm.pbf"));
    // The first block has an offset of 10,109,208,300 nanodegrees, and this node 1000 steps of
    // 1200.
    assertThat(all).hasSize(6).startsWith("n100001 v0 101104083,209042027 {}");
  }

  private static List<String> decode(String name) throws IOException {
    List<String> all = new ArrayList<>();
    Elements sink =
        new Elements() {
          @Override
          public void node(
              long id, int version, long latitude, long longitude, Map<String, String> tags) {
            add("n" + id, version, latitude + "," + longitude, tags);
          }

          @Override
          public void way(long id, int version, long[] nodes, Map<String, String> tags) {
            add("w" + id, version, Arrays.toString(nodes), tags);
          }

          @Override
          public void relation(
              long id, int version, List<Member> members, Map<String, String> tags) {
            add(
                "r" + id,
                version,
                members.stream()
                    .map(
                        member -> member.type().substring(0, 1) + member.id() + " " + member.role())
                    .toList(),
                tags);
          }

          @Override
          public void dated(Instant time) {}

          private void add(String element, int version, Object content, Map<String, String> tags) {
            all.add(element + " v" + version + " " + content + " " + new TreeMap<>(tags));
          }
        };
    InputFile file =
        InputFile.at(
            Location.of(TestBuilds.shared("formats/" + name).toString(), new Configuration()));
    for (OsmSource source : OsmFiles.sources(file, 1 << 20)) {
      try (OsmSource.Cursor cursor = source.open()) {
        for (boolean more = true; more; ) {
          more = cursor.advance(sink);
        }
      }
    }
    return all;
  }
}
