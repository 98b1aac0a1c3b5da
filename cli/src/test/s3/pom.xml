<?xml version="1.0" encoding="UTF-8"?>
<!-- Not a module: S3IT uses it to fetch Hadoop's S3A, as a user would add it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>cairn</groupId>
  <artifactId>s3a-jars</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-aws</artifactId>
      <version>${hadoop}</version>
    </dependency>
  </dependencies>
</project>
