#!/usr/bin/env bash
# Packs the tool and the contract, then uses each from outside the repository.
set -euo pipefail
source "$(dirname "$0")/../lib.sh"

make_scratch
# It stays for the page's step.
tool=$PWD/artifacts/ci/tool
rm -rf "$tool"
# Each platform takes a minute to precompile, so only this one is packed. Its own obj folders leave the other steps' alone.
platform=linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
retry dotnet pack -p:ToolPlatforms="$platform" --artifacts-path "$scratch/build" --output "$scratch/feed"
du -h "$scratch"/feed/*
[[ -z $(find "$scratch/feed" -size +70000000c) ]] || fail "A package is over 70 MB."
start_server
cp examples/dotnet/Program.cs examples/node/request.json samples/depot.csv "$scratch"

# Our packages come only from the new feed and are unpacked here, so no earlier build of this version can stand in.
cache=$(dotnet nuget locals global-packages --list)
cd "$scratch"
cat >nuget.config <<XML
<configuration>
  <config><add key="globalPackagesFolder" value="unpacked" /></config>
  <packageSources>
    <clear />
    <add key="feed" value="feed" />
    <add key="cache" value="${cache#global-packages: }" />
  </packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="feed"><package pattern="CrewRoster.*" /></packageSource>
    <packageSource key="cache"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
XML
unset NUGET_PACKAGES

dotnet tool install CrewRoster.Cli --tool-path "$tool"
expect_output '"provenOptimal": *true' "$tool/crewroster" solve request.json --method paper-ip --time 120s --json

# A cold start is as slow as the methods that it compiles are many: about 70, or 800 without the recorded profile.
expect_output '^Crews' env DOTNET_JitStdOutFile=compiled.txt DOTNET_JitDisasmSummary=1 "$tool/crewroster" evaluate depot.csv
compiled=$(wc -l <compiled.txt)
((compiled <= 150)) || fail "evaluate compiled $compiled methods. See Cold start in docs/benchmark.md: $(cat compiled.txt)"

dotnet new console --output caller --no-restore --no-update-check
mv Program.cs caller/
dotnet add caller package CrewRoster.Contracts
dotnet build caller --no-restore -warnaserror -p:AnalysisLevel=latest-recommended
expect_output '^Penalty [0-9]' env CREWROSTER_API_KEY="$server_key" dotnet run --project caller --no-build -- "$server_url"
