using System.Xml;
using System.Xml.Linq;
using SafeTest.Reflection;

namespace SafeTest.AspNetCore.Metadata;

/// <summary>What the build of a test project has written down of it, beside its own assembly and beside its app's.</summary>
/// <param name="index">The file's content.</param>
/// <param name="deployed">The test assembly, if it has been deployed with the file. It then has no sources to be compared with.</param>
internal sealed class TestIndex(XElement index, string? deployed)
{
    private const string Ending = ".safetest.xml";

    public string Assembly { get; } = deployed ?? (string)index.Attribute("assembly")!;

    public string Project { get; } = (string)index.Attribute("project")!;

    /// <summary>Whether another package of SafeTest takes part in these tests.</summary>
    public bool HasExtension { get; } = index.Attribute("extended") is not null;

    public IEnumerable<IndexedTest> Tests => index.Elements("test").Select(ReadTest);

    /// <summary>The replaced services that this process can load. The others belong to the tests alone, and so to no container.</summary>
    public IEnumerable<Type> ReplacedServices => index.Elements("service").Select(service => TypeNames.Find(service.Value)).OfType<Type>();

    /// <summary>Why the assembly is not the one that its sources would give, or null if it is.</summary>
    public string? WhyUnusable
    {
        get
        {
            if (deployed is not null)
            {
                return null;
            }

            if (!File.Exists(Assembly))
            {
                return "The test project is not built.";
            }

            var changed = index.Elements("source").Select(source => source.Value).FirstOrDefault(HasChanged);
            return changed is null ? null : $"The tests are stale: {Path.GetFileName(changed)} has changed since they were built.";
        }
    }

    /// <summary>
    /// The indexes of deployed tests and those in this process's folder. They are read anew, since tests can be built while the app runs.
    /// </summary>
    public static List<TestIndex> ReadAll()
    {
        var ofDeployed = FilesIn(Path.Combine(AppContext.BaseDirectory, "safetest"), SearchOption.AllDirectories);
        var local = FilesIn(AppContext.BaseDirectory, SearchOption.TopDirectoryOnly);
        return [.. ofDeployed.Concat(local).DistinctBy(Path.GetFileName).Select(Read).OfType<TestIndex>()];
    }

    public static IReadOnlyList<Type> AllReplacedServices() => [.. ReadAll().SelectMany(index => index.ReplacedServices).Distinct()];

    private static IEnumerable<string> FilesIn(string folder, SearchOption depth) =>
        Directory.Exists(folder)
            ? Directory.GetFiles(folder, "*" + Ending, depth).Order(StringComparer.Ordinal)
            : Enumerable.Empty<string>();

    private static IndexedTest ReadTest(XElement test) =>
        new((string)test.Attribute("class")!, (string)test.Attribute("method")!, [.. test.Elements("row").Select(row => row.Value)]);

    private static TestIndex? Read(string file)
    {
        try
        {
            var beside = file[..^Ending.Length] + ".dll";
            return new TestIndex(XElement.Load(file), File.Exists(beside) ? beside : null);
        }
        catch (Exception exception) when (exception is IOException or XmlException)
        {
            // A build is writing the file, or was stopped while it did. The app must start all the same.
            return null;
        }
    }

    private bool HasChanged(string source) => !File.Exists(source) || File.GetLastWriteTimeUtc(source) > File.GetLastWriteTimeUtc(Assembly);
}
