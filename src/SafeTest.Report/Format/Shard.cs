using System.Globalization;

namespace SafeTest.Report.Format;

/// <summary>One part of a project's tests.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Total">How many parts there are.</param>
internal sealed record Shard(int Number, int Total)
{
    /// <returns>Null unless the text is like <c>2/4</c>, and names a shard that exists.</returns>
    public static Shard? Parse(string text)
    {
        if (text.Split('/', StringSplitOptions.TrimEntries) is not [var first, var second])
        {
            return null;
        }

        var number = CountOrZero(first);
        var total = CountOrZero(second);
        return number > 0 && number <= total ? new(number, total) : null;
    }

    public override string ToString() => $"{Number}/{Total}";

    private static int CountOrZero(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : 0;
}
