# The build stage runs on the builder's own architecture and publishes for the target's.
FROM --platform=$BUILDPLATFORM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ARG TARGETARCH
WORKDIR /source
COPY .editorconfig Directory.Build.props Directory.Packages.props global.json ./
COPY protos protos
COPY samples samples
COPY src src
# Naming the architecture leaves out the OR-Tools and SQLite libraries of every other platform.
RUN dotnet publish src/CrewRoster.Server --configuration Release --arch $TARGETARCH --no-self-contained \
    -p:UseAppHost=false --output out

# OR-Tools needs glibc, so no Alpine.
FROM mcr.microsoft.com/dotnet/aspnet:10.0-noble
# Time zones for calendars, and a folder for the SQLite file.
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner=1654 --group=1654 /data
WORKDIR /app
COPY --from=build /source/out .
# The base image's user "app". Kubernetes can verify runAsNonRoot only for a number.
USER 1654
ENV ASPNETCORE_HTTP_PORTS=8080 \
    Http__Address=0.0.0.0 \
    Metrics__Address=0.0.0.0 \
    Metrics__Port=9464 \
    Jobs__Database=/data/jobs.db
EXPOSE 8080 8081 8443 9464
ENTRYPOINT ["dotnet", "CrewRoster.Server.dll"]
