namespace SafeTest.AspNetCore.Metadata;

/// <param name="Class">The full name of the test's class.</param>
/// <param name="Method">The name of its method.</param>
/// <param name="Rows">A label for each data row that is written as an attribute.</param>
internal sealed record IndexedTest(string Class, string Method, IReadOnlyList<string> Rows)
{
    public string Name => $"{Class}.{Method}";
}
