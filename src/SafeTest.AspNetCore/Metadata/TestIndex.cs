using System.Xml;
using System.Xml.Linq;
using SafeTest.Reflection;

namespace SafeTest.AspNetCore.Metadata;

/// <param name="Class">The full name of the test's class.</param>
/// <param name="Method">The name of its method.</param>
/// <param name="Rows">A label for each data row that is written as an attribute.</param>
internal sealed record IndexedTest(string Class, string Method, IReadOnlyList<string> Rows)
{
    public string Name => $"{Class}.{Method}";
}

/// <summary>What the build of a test project has written down of it, beside its own assembly and beside its app's.</summary>
/// <param name="index">The file's content.</param>
/// <param name="deployed">The test assembly, where it has been deployed with the file. Its sources are not there to compare it with.</param>
internal sealed class TestIndex(XElement index, string? deployed)
{
    private const string Ending = ".safetest.xml";

    public string Assembly { get; } = deployed ?? (string)index.Attribute("assembly")!;

    public string Project { get; } = (string)index.Attribute("project")!;

    public IEnumerable<IndexedTest> Tests => index.Elements("test").Select(test =>
        new IndexedTest((string)test.Attribute("class")!, (string)test.Attribute("method")!, [.. test.Elements("row").Select(row => row.Value)]));

    /// <summary>Those that this process can load. The others belong to the tests alone, and so to no container.</summary>
    public IEnumerable<Type> ReplacedServices => index.Elements("service").Select(service => TypeNames.Find(service.Value)).OfType<Type>();

    /// <summary>Why the assembly is not the one that its sources would give, or null if it is.</summary>
    public string? WhyUnusable =>
        deployed is not null ? null
        : !File.Exists(Assembly) ? "The test project is not built."
        : index.Elements("source").FirstOrDefault(source => !File.Exists(source.Value) || File.GetLastWriteTimeUtc(source.Value) > File.GetLastWriteTimeUtc(Assembly)) is { } changed
            ? $"The tests are stale: {Path.GetFileName(changed.Value)} has changed since they were built."
            : null;

    /// <summary>The indexes of deployed tests and those in this process's folder, read anew, since tests can be built while the app runs.</summary>
    public static List<TestIndex> ReadAll() =>
    [
        .. FilesIn(Path.Combine(AppContext.BaseDirectory, "safetest"), SearchOption.AllDirectories).Concat(FilesIn(AppContext.BaseDirectory, SearchOption.TopDirectoryOnly))
            .DistinctBy(Path.GetFileName).Select(Read).OfType<TestIndex>(),
    ];

    public static IReadOnlyList<Type> AllReplacedServices() => [.. ReadAll().SelectMany(index => index.ReplacedServices).Distinct()];

    private static IEnumerable<string> FilesIn(string folder, SearchOption depth) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, "*" + Ending, depth).Order(StringComparer.Ordinal) : Enumerable.Empty<string>();

    private static TestIndex? Read(string file)
    {
        try
        {
            var beside = file[..^Ending.Length] + ".dll";
            return new TestIndex(XElement.Load(file), File.Exists(beside) ? beside : null);
        }
        catch (Exception exception) when (exception is IOException or XmlException)
        {
            // A build is writing it, or was stopped while it did. The app must start all the same.
            return null;
        }
    }
}
