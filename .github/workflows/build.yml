# Tests the app on each system, builds the downloads and lets each use its real window. A tag such as v1.2.0 also makes
# a release of them.
name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  app:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { runner: ubuntu-24.04, installer: deb, tests: -Pslow }
          - { runner: windows-2022, installer: msi }
          - { runner: macos-15, installer: none }
          - { runner: macos-15-intel, installer: none }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "25"
          cache: maven
      - if: runner.os == 'Linux'
        run: sudo .ci/install-packages
      - run: mvn -B package -Pimage -Dmaven.test.skip=true -Dinstaller=${{ matrix.installer }}
      - uses: actions/upload-artifact@v7
        with:
          name: download-${{ matrix.runner }}
          path: |
            target/dist/*.zip
            target/dist/*.deb
            target/dist/*.msi
          if-no-files-found: error
      - run: .ci/try-download app
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: window-of-app-${{ matrix.runner }}
          path: target/self-test
      # Also after a failure above, so that one push shows all that is wrong on a system.
      - if: ${{ !cancelled() }}
        run: mvn -B clean verify ${{ matrix.tests }}

  jar:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - if: github.ref_type == 'tag'
        run: .ci/check-tag "$GITHUB_REF_NAME"
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "25"
          cache: maven
      - run: mvn -B package -Pportable -Dmaven.test.skip=true
      - run: java -cp target/dist/mcap-explorer-portable.jar mcap.ui.help.Manual target/dist/mcap-explorer-manual.html
      - uses: actions/upload-artifact@v7
        with:
          name: download-portable
          path: |
            target/dist/mcap-explorer-portable.jar
            target/dist/mcap-explorer-manual.html
          if-no-files-found: error

  # On the Java that docs/starting.md recommends for each system.
  jar-on:
    needs: jar
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v8
        with:
          name: download-portable
          path: target/dist
      - if: runner.os == 'Linux'
        run: |
          sudo .ci/install-packages
          sudo apt-get update -qq
          sudo apt-get install -y -qq default-jre
          echo JAVA_HOME=/usr/lib/jvm/default-java >>"$GITHUB_ENV"
      - if: runner.os != 'Linux'
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "21"
          java-package: jre
      - run: .ci/try-download jar "$JAVA_HOME"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: window-of-jar-${{ matrix.runner }}
          path: target/self-test

  both-jdks:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: |
            17
            25
          cache: maven
      - run: sudo .ci/install-packages
      - run: .ci/run
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: window-of-both-jdks
          path: target/self-test

  release:
    if: github.ref_type == 'tag'
    needs: [app, jar, jar-on, both-jdks]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: download-*
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
