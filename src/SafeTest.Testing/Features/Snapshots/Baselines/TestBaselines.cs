using System.Collections.Concurrent;
using SafeTest.Core.Values;
using SafeTest.Sessions;

namespace SafeTest.Features.Snapshots.Baselines;

/// <summary>Hands one test the paths of its baselines, each of them once.</summary>
internal sealed class TestBaselines
{
    private static readonly ConcurrentDictionary<string, TestDescription> Owners = new(StringComparer.OrdinalIgnoreCase);

    private readonly ConcurrentDictionary<(string Name, string Extension), int> counts = new();

    public string NextPath(TestDescription test, string? name, string extension, string sourceFile)
    {
        var number = counts.AddOrUpdate((name ?? "", extension), 1, (_, count) => count + 1);
        var path = Path.Combine(SourceFolder.Of(sourceFile, test.Class.Assembly), "__snapshots__", BaselineName.Of(test, name ?? "", number, extension));

        // Rows that differ only in what has no text, such as a lambda or a private field, get the same name.
        var owner = Owners.GetOrAdd(path, test);
        return IsSame(owner, test) ? path : throw new SafeTestException(
            $"The tests '{owner.DisplayName}' and '{test.DisplayName}' would share the baseline {path}, since their arguments read the same. "
            + "Give each data row a string or a number of its own, or pass each a snapshot name of its own.");
    }

    private static bool IsSame(TestDescription one, TestDescription other) =>
        one.FullName == other.FullName && one.DisplayName == other.DisplayName && ValueEquality.AreSame(one.Row, other.Row);
}
