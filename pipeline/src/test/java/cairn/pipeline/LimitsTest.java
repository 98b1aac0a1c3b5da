package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.Traffic;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input past a limit is refused by file and line, without being read whole. */
class LimitsTest {
  @TempDir Path folder;

  /** A star in a case stands for the given piece, so many times, with its number for a hash. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.osm | <osm version='0.6'>~<way id='7'>*</way></osm>                 | <nd ref='#'/>        | 100001  | a.osm, line 2: way 7 has more than 100,000 points
          a.osm | <osm version='0.6'>~<way id='7'>*</way></osm>                 | <tag k='#' v=''/>    | 10001   | line 2: way 7 has more than 10,000 tags
          a.osm | <osm version='0.6'>~<relation id='7'>*</relation></osm>       | <member type='way' ref='#'/> | 100001 | line 2: relation 7 has more than 100,000 members
          a.osm | <osm version='0.6'>~<way id='7'><tag k='name' v='*'/></way>   | x                    | 10001   | has more than 10,000 characters
          a.osm | <osm version='0.6'>~~<way id='7'><tag k='name' v='*           | x                    | 1100000 | line 3: one tag or comment has more than 1,000,000 bytes
          a.osm | <osm version='0.6'>~<!--*                                     | x                    | 1100000 | line 2: one tag or comment has more
          a.csv | u,v,cost,name~1,2,3,*~                                        | x                    | 10001   | a.csv, line 2: 'name' has more than 10,000 characters
          a.csv | u,v,cost~1,2,3~2,*,3~                                         | x                    | 10001   | line 3: 'v' has more than 10,000 characters
          a.csv | u,v,cost,note~1,2,3,~2,3,4,*~                                 | xxxxxxxxxx           | 1700000 | line 3: this row has more than 8,000,000 characters
          a.csv | u,v,cost~1,2,3*~                                              | ,                    | 20000   | line 2: this row has more than 16,384 fields
          a.csv | u,v,cost,wkt~1,2,3,"LINESTRING(0 0*)"~                        | ,0 0                 | 100000  | line 2: 'wkt' has more than 100,000 points
          a.csv | u,v,cost~1,2,1~*                                              | hub,#,1~             | 25001   | line 3: the vertex 'hub' has more than 25,000 arcs in or out
          a.gr  | p sp 300000 25002~a 7 8 1~*                                   | a # 299999 1~        | 25001   | a.gr, line 3: vertex 299999 has more than 25,000 arcs
          a.osm | <osm version='0.6'>~<node id='-1' lat='0' lon='0'/>~*</osm>   | <node id='#' lat='0' lon='0.001'/><way id='#'><nd ref='-1'/><nd ref='#'/><tag k='highway' v='road'/></way> | 51 | a.osm, line 2: node -1 has more than 50 roads
          """)
  void isRefused(String name, String text, String piece, int count, String message)
      throws IOException {
    String many =
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> piece.replace("#", "" + i))
            .collect(Collectors.joining());
    Path input =
        Files.writeString(folder.resolve(name), text.replace("*", many).replace('~', '\n'));
    assertThatThrownBy(() -> TestBuilds.build(input, PartitionSizes.DEFAULT))
        .hasMessageContaining(message);
  }

  @Test
  void aHubCostsNoMoreThanItsNeighboursWouldElsewhere() throws IOException {
    Random random = new Random(1);
    TestGraph graph = new TestGraph(3601).lattice(1, 40, random).arc(1, 3601, 5).arc(3601, 1, 5);
    for (int leaf = 1601; leaf <= 3600; leaf++) {
      graph.arc(3601, leaf, random.nextInt(1000)).arc(leaf, 3601, random.nextInt(1000));
    }
    Path map = TestBuilds.build(folder, graph, PartitionSizes.DEFAULT);
    assertThat(Files.size(map) / graph.size()).as("bytes a vertex").isLessThan(120);
    graph.checkSome(TestBuilds.load(map), Traffic.builder().build());
  }
}
