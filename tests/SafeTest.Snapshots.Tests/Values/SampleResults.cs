using SafeTest.Core.Values;
using SafeTest.Features.Snapshots.CallText;

namespace SafeTest.Snapshots.Tests;

/// <summary>What each use of the value model makes of <see cref="SampleValues"/>, in the form of the files in Release0.1.</summary>
internal static class SampleResults
{
    public static CallsFile Calls() => CallsFile.Of("the spy", SampleValues.All().Select((value, index) => new[] { index, value }));

    public static IEnumerable<string> Printed() => SampleValues.All().Select((value, index) => ValueText.OfCall([index, value]));

    /// <summary>For each value, the values of a second, separately made list that count as the same.</summary>
    public static IEnumerable<string> Matches()
    {
        var others = SampleValues.All();
        foreach (var (index, expected) in SampleValues.All().Index())
        {
            var results = others.Select((actual, position) => Compare(expected, actual, position));
            yield return string.Join(' ', results.OfType<string>().Prepend($"{index}:"));
        }
    }

    private static string Compare(object expected, object actual, int position)
    {
        try
        {
            return ValueEquality.AreSame(expected, actual) ? $"{position}" : null;
        }
        catch (InvalidOperationException)
        {
            return $"{position}(throws)";
        }
    }
}
