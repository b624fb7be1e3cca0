namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class ForeignMarkTests
{
    [TestMethod]
    [DataRow("typeof(DateTime), \"Nwo\"", "Change it to 'Now'")]
    [DataRow("typeof(DateTime), \"utcnow\"", "Change it to 'UtcNow'")]
    [DataRow("typeof(System.Net.Http.HttpClient), \"GetString\"", "'GetStringAsync'")]
    [DataRow("typeof(System.IO.FileInfo), \"LastWriteTime\"", "name 'System.IO.FileSystemInfo'")]
    [DataRow("typeof(IList<int>), \"Count\"", "name 'System.Collections.Generic.ICollection<T>'")]
    [DataRow("typeof(DateTime), \"MinValue\"", "is a field")]
    [DataRow("typeof(Console), \"CancelKeyPress\"", "is an event")]
    [DataRow("typeof(Random), \".ctor\"", "is a constructor")]
    [DataRow("typeof(Random), \"Sample\"", "is not public")]
    [DataRow("typeof(List<>), \"Whatever\"", "Name one with nameof")]
    [DataRow("typeof(DateTime), \"\"", "Name one with nameof")]
    public Task A_member_that_is_not_declared_is_an_error_with_advice(string arguments, string advice) =>
        Mark(arguments).ReportsAsync("SAFE003", advice);

    [TestMethod]
    public Task A_member_with_no_overload_that_can_be_carried_is_an_error() =>
        Mark("typeof(Span<>), \"Slice\"").ReportsAsync("SAFE002", "its instance is a ref struct");

    [TestMethod]
    [DataRow("")]
    [DataRow("null, \"Now\"")]
    [DataRow("typeof(DateTime), null")]
    [DataRow("typeof(int[]), \"Length\"")]
    public Task A_mark_that_names_no_type_and_member_is_an_error(string arguments) =>
        Mark(arguments).ReportsAsync("SAFE004", "On an assembly");

    [TestMethod]
    [DataRow("typeof(DateTime), nameof(DateTime.Now)")]
    [DataRow("typeof(int), \"Parse\"")]
    [DataRow("typeof(List<>), \"Item\"")]
    [DataRow("typeof(List<int>), \"Add\"")]
    [DataRow("memberName: \"NewGuid\", type: typeof(Guid)")]
    public Task A_public_method_or_property_is_accepted(string arguments) =>
        Fixable(arguments).IsCleanAsync();

    [TestMethod]
    public async Task A_type_that_does_not_exist_is_left_to_the_compiler() =>
        Assert.IsEmpty(await Code.AnalyzeAsync(Fixable("typeof(Missing), \"Now\"").CompileUnchecked()));

    [TestMethod]
    [DataRow("typeof(DateTime), \"Nwo\"", "typeof(DateTime), nameof(DateTime.Now)")]
    [DataRow("memberName: \"count\", type: typeof(List<>)", "memberName: nameof(List<>.Count), type: typeof(List<>)")]
    [DataRow("typeof(List<>), \"Itme\"", "typeof(List<>), \"Item\"")]
    [DataRow("typeof(System.IO.FileInfo), \"LastWriteTime\"", "typeof(System.IO.FileSystemInfo), \"LastWriteTime\"")]
    [DataRow("typeof(IList<int>), \"Count\"", "typeof(ICollection<>), \"Count\"")]
    public Task The_fix_corrects_the_name_or_the_type(string before, string after) =>
        Fixable(before).IsFixedToAsync(Fixable(after));

    [TestMethod]
    public Task A_name_that_is_like_no_other_has_no_fix() =>
        Mark("typeof(DateTime), \"Whatever\"").HasNoFixAsync();

    private static Code Mark(string arguments) => Code.Library($"[assembly: [|Overridable({arguments})|]]");

    private static Code Fixable(string arguments) => Code.Library($"[assembly: Overridable({arguments})]");
}
