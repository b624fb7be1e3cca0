using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers.Tests.Harness;

/// <summary>The referenced project whose members the sources under test use and override.</summary>
internal static class Shop
{
    private static readonly Code Project = new(
        """
        [assembly: Overridable(typeof(Guid), nameof(Guid.NewGuid))]

        public static class Flags
        {
            [Overridable] public static bool IsOpen => true;
            [Overridable] public static int Limit { get; set; }
            [Overridable] public static int Load() => 1;
            [Overridable] public static Task<int> LoadAsync() => Task.FromResult(1);
            [Overridable] public static Task SeedAsync() => Task.CompletedTask;
            [Overridable] public static T Read<T>(string key) => default;
            [Overridable] public static string Shout(this string text, int times) => text;
            public static int Plain() => 1;
            public static int Visits { get; set; }
        }

        public class Prices
        {
            [Overridable] public int Of(int item) => item;
            public int Of(string name) => 0;
            [method: Overridable] public event Action Changed;
        }
        """,
        "Shop",
        References.App);

    private static readonly MetadataReference Compiled = Project.Named("Shop");

    public static IReadOnlyList<MetadataReference> ForApp { get; } = [.. References.App, Compiled];

    public static IReadOnlyList<MetadataReference> ForTests { get; } = [.. References.Tests, Compiled];

    /// <summary>As an editor sees it: as source, and not as a file.</summary>
    public static MetadataReference Live => Project.Compile().ToMetadataReference();
}
