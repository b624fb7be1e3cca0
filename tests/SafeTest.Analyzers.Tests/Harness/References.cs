using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers.Tests.Harness;

/// <summary>What each kind of project compiles against, taken from the assemblies that this process can load.</summary>
internal static class References
{
    private static readonly string[] Loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);

    public static IReadOnlyList<MetadataReference> Production { get; } = [.. Beside(typeof(object)), .. Beside(typeof(Microsoft.AspNetCore.Builder.WebApplication)), .. Named("SafeTest")];

    public static IReadOnlyList<MetadataReference> App { get; } = [.. Production, .. Named("SafeTest.Blazor", "SafeTest.AspNetCore")];

    public static IReadOnlyList<MetadataReference> Tests { get; } =
        [.. App, .. Named("SafeTest.Testing", "SafeTest.MSTest", "Microsoft.Playwright", "Microsoft.Bcl.AsyncInterfaces", "MSTest.TestFramework", "MSTest.TestFramework.Extensions")];

    public static IReadOnlyList<MetadataReference> Loaded { get; } = [.. Where(_ => true)];

    private static IEnumerable<MetadataReference> Beside(Type type) => Where(file => Path.GetDirectoryName(file) == Path.GetDirectoryName(type.Assembly.Location));

    private static IEnumerable<MetadataReference> Named(params string[] names) => Where(file => names.Contains(Path.GetFileNameWithoutExtension(file)));

    private static IEnumerable<MetadataReference> Where(Func<string, bool> filter) => Loadable.Where(filter).Select(file => MetadataReference.CreateFromFile(file));
}
