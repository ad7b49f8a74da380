using System.Runtime.Versioning;

namespace CrewRoster.Reports.Tests;

public sealed class AtomicFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private string Target => Path.Combine(folder.FullName, "roster.csv");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void It_creates_then_replaces_a_file_and_leaves_nothing_else()
    {
        AtomicFile.Write(Target, [1, 2, 3]);
        AtomicFile.Write(Target, [4]);

        Assert.Equal([4], File.ReadAllBytes(Target));
        Assert.Single(folder.GetFileSystemInfos());
    }

    [Fact]
    public void A_write_that_fails_half_way_keeps_the_old_file_and_leaves_no_draft()
    {
        File.WriteAllText(Target, "old");

        var error = Assert.Throws<IOException>(() => AtomicFile.Write(Target, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("No space left on device");
        }));

        Assert.Equal($"Cannot write '{Target}': No space left on device. Nothing was changed.", error.Message);
        Assert.Equal("old", File.ReadAllText(Target));
        Assert.Single(folder.GetFileSystemInfos());
    }

    [Theory]
    [InlineData("missing/roster.csv", "its folder does not exist")]
    [InlineData(".", "it is a folder")]
    public void A_bad_path_is_explained(string path, string cause)
    {
        var error = Assert.Throws<IOException>(() => AtomicFile.Write(Path.Combine(folder.FullName, path), [1]));

        Assert.Contains(cause, error.Message);
        Assert.Empty(folder.GetFileSystemInfos());
    }

    [Fact]
    public void A_read_only_file_is_not_replaced()
    {
        File.WriteAllText(Target, "old");
        var file = new FileInfo(Target) { IsReadOnly = true };

        var error = Assert.Throws<IOException>(() => AtomicFile.Write(Target, [1]));

        file.IsReadOnly = false;
        Assert.Contains("read-only", error.Message);
        Assert.Equal("old", File.ReadAllText(Target));
    }

    [SkippableFact]
    [UnsupportedOSPlatform("windows")]
    public void A_link_and_its_targets_permissions_survive()
    {
        Skip.If(OperatingSystem.IsWindows(), "Needs Unix permissions.");
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.WriteAllText(Target, "old");
        File.SetUnixFileMode(Target, Private);
        var link = File.CreateSymbolicLink(Path.Combine(folder.FullName, "link.csv"), "roster.csv").FullName;

        AtomicFile.Write(link, [7]);

        Assert.Equal("roster.csv", new FileInfo(link).LinkTarget);
        Assert.Equal([7], File.ReadAllBytes(Target));
        Assert.Equal(Private, File.GetUnixFileMode(Target));
    }
}
