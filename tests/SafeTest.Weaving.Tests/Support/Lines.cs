namespace SafeTest.Weaving.Tests.Support;

internal static class Lines
{
    /// <summary>MSTest's own message gives only the count.</summary>
    public static void AssertNone<T>(IEnumerable<T> items)
    {
        var first = items.Take(10).ToList();
        Assert.IsEmpty(first, string.Join("\n", first));
    }
}
