package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.pipeline.model.PartitionSizes;
import com.github.luben.zstd.Zstd;
import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmFormatsTest {
  @TempDir Path folder;

  @Test
  void readsZstdBlobsWithGranularityAndOffsets() throws IOException {
    CairnMap map =
        TestBuilds.load(
            TestBuilds.build(
                Files.write(folder.resolve("a.pbf"), pbf("DenseNodes", 0)),
                PartitionSizes.DEFAULT));
    assertThat(map.route(Place.vertex(-5), Place.vertex(7)).points())
        .containsExactly(new Point(45.001, -3), new Point(45.002, -2.999));
  }

  @Test
  void refusesABadPbfByItsCause() throws IOException {
    byte[] good = pbf("DenseNodes", 0);
    refuses(pbf("Teleports", 0), "requires the feature 'Teleports'");
    refuses(pbf("HistoricalInformation", 0), "history file");
    refuses(pbf("DenseNodes", Integer.MAX_VALUE), "past the format's limit");
    refuses(Arrays.copyOf(good, good.length - 1), "truncated");
    refuses(ByteBuffer.wrap(good).putInt(0, 1 << 30).array(), "past the format's limit");
  }

  @Test
  void neverResolvesAnEntity() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.xml"), "<node id='1' lat='0' lon='0'/>");
    String xml =
        "<!DOCTYPE osm [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><osm version='0.6'>&e;</osm>";
    refuses(xml.getBytes(StandardCharsets.UTF_8), "\"e\" was referenced, but not declared");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          osm-testdata/xml-invalid/101-missing_version.osm         | has no 'version'
          osm-testdata/xml-invalid/102-wrong_version.osm           | not 0.6
          osm-testdata/xml-invalid/104-empty_file.osm              | empty
          osm-testdata/xml-invalid/105-incomplete_xml_file.osm     | truncated or malformed
          osm-testdata/xml-invalid/106-invalid_xml_file.osm        | line
          osm-testdata/xml-invalid/107-wrongly_nested_xml_file.osm | line 3
          osm-testdata/xml-invalid/108-unknown_top_level.osm       | not <osm>
          osm-testdata/xml-invalid/109-unknown_data_level.osm      | does not belong in <osm>
          osm-testdata/xml-invalid/121-truncated_gzip_file.osm.gz  | cut short
          osm-testdata/xml-invalid/122-no_osm_element.osm          | not <osm>
          osm-testdata/xml-invalid/123-unknown_element_in_node.osm | does not belong in <node>
          osm-testdata/xml-invalid/124-unknown_element_in_way.osm  | does not belong in <way>
          osm-testdata/xml-invalid/125-unknown_element_in_relation.osm | does not belong in <relation>
          osm-testdata/xml-invalid/126-wrong_member_type.osm       | unknown type 'foo'
          osm-testdata/xml-invalid/127-missing_member_type.osm     | has no 'type'
          osm-testdata/xml-invalid/128-missing_member_ref.osm      | type 'n'
          osm-testdata/xml-unspecified/103-old_version.osm         | not 0.6
          osm-testdata/xml-valid/300-change-file.osc               | change file
          libosmium/deleted_nodes.osh                              | history file
          libosmium/deleted_nodes.osh.pbf                          | history file
          """)
  void refusesOtherProjectsTestFilesByTheirCause(String name, String cause) throws IOException {
    refuses(Files.readAllBytes(TestBuilds.shared("formats/" + name)), cause);
  }

  @Test
  void aFileWithoutRoadsIsRefused() throws IOException {
    refuses(
        "<osm version='0.6'><node id='1' lat='0' lon='0'/></osm>".getBytes(StandardCharsets.UTF_8),
        "no roads");
  }

  @Test
  void everyEncodingAndEverySplitGivesTheSameMap() throws IOException {
    Path expected = folder.resolve("expected.cairn");
    TestBuilds.run(
        TestBuilds.shared("osm/krems.osm.gz"), expected, new PartitionSizes(1 << 20, 600, 256, 2));
    int split = 1;
    for (String name :
        List.of(
            "-locations-on-ways.osm.pbf",
            "-lz4.osm.pbf",
            "-nondense.osm.pbf",
            "-uncompressed.osm.pbf",
            ".osm.bz2",
            ".osm.pbf")) {
      TestBuilds.run(
          TestBuilds.shared("formats/reencoded/krems" + name),
          folder.resolve("a.cairn"),
          new PartitionSizes(split *= 20, 600, 256, 2));
      assertThat(folder.resolve("a.cairn")).as(name).hasSameBinaryContentAs(expected);
    }
  }

  private void refuses(byte[] content, String cause) throws IOException {
    Path input = Files.write(folder.resolve("input"), content);
    assertThatThrownBy(() -> TestBuilds.build(input, PartitionSizes.DEFAULT))
        .hasMessageContaining(cause);
    assertThat(folder.resolve("map.cairn")).doesNotExist();
  }

  /** Returns a file with one road. A claim other than zero replaces the blobs' unpacked size. */
  static byte[] pbf(String feature, int claim) throws IOException {
    Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
    Stream.of("", "highway", "primary").map(ByteString::copyFromUtf8).forEach(strings::addS);
    Osmformat.PrimitiveBlock block =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(strings)
            .setGranularity(1_000_000)
            .setLatOffset(45_000_000_000L)
            .setLonOffset(-3_000_000_000L)
            .addPrimitivegroup(
                Osmformat.PrimitiveGroup.newBuilder()
                    .addWays(
                        Osmformat.Way.newBuilder()
                            .setId(1)
                            .addKeys(1)
                            .addVals(2)
                            .addRefs(-5)
                            .addRefs(12)))
            .addPrimitivegroup(
                Osmformat.PrimitiveGroup.newBuilder()
                    .setDense(
                        Osmformat.DenseNodes.newBuilder()
                            .addId(-5)
                            .addId(12)
                            .addLat(1)
                            .addLat(1)
                            .addLon(0)
                            .addLon(1)))
            .build();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    blob(
        file,
        "OSMHeader",
        Osmformat.HeaderBlock.newBuilder().addRequiredFeatures(feature).build().toByteArray(),
        claim);
    blob(file, "OSMData", block.toByteArray(), claim);
    return file.toByteArray();
  }

  private static void blob(OutputStream file, String type, byte[] content, int claim)
      throws IOException {
    byte[] blob =
        Fileformat.Blob.newBuilder()
            .setRawSize(claim == 0 ? content.length : claim)
            .setZstdData(ByteString.copyFrom(Zstd.compress(content)))
            .build()
            .toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    new DataOutputStream(file).writeInt(header.length);
    file.write(header);
    file.write(blob);
  }
}
