namespace SafeTest.Weaving.Tests;

[TestClass]
public class TypedTreeTests
{
    private const string App = """
        public class Api
        {
            [Overridable] public Task<int> CountAsync(string name) => Task.FromResult(0);
            [Overridable] public string Name => "";
            [Overridable] public T Make<T>() where T : struct => default;
            public int Unmarked() => 0;
        }
        """;

    [TestMethod]
    [DataRow("Overrides.Api.CountAsync.Returns(1)", "Overrides.Api.CountAsync.Returns(\"1\")", "CS1503")]
    [DataRow("Overrides.Api.Name.With(original => \"\")", "Overrides.Api.Name.With(original => 1)", "CS0029")]
    [DataRow("Overrides.Api.CountAsync.With((original, name) => original(name))", "Overrides.Api.CountAsync.With((original, name) => original(1))", "CS1503")]
    [DataRow("Expect(Overrides.Api.CountAsync).ToHaveBeenCalledWithAsync(\"\")", "Expect(Overrides.Api.CountAsync).ToHaveBeenCalledWithAsync(1)", "CS1503")]
    [DataRow("Overrides.Api.CountAsync.Pending().Resolve(1)", "Overrides.Api.CountAsync.Pending().Resolve(\"\")", "CS1503")]
    [DataRow("Overrides.Api.CountAsync.Pending()", "Overrides.Api.Name.Pending()", "CS1061")]
    [DataRow("Overrides.Api.Make<int>()", "Overrides.Api.Make<string>()", "CS0453")]
    [DataRow("Overrides.Api.Name.Spy()", "Overrides.Api.Unmarked.Spy()", "CS0117")]
    [DataRow("Overrides.Api.Name.Returns(\"\")", "Overrides.Api.Name.Returns(null)", "CS8625")]
    public void A_wrong_type_is_a_compile_error(string right, string wrong, string code)
    {
        using var app = new BuiltApp(App);
        var source = $"using static SafeTest.SafePageTestBase; class Tests {{ void Right() => {right};\nvoid Wrong() => {wrong}; }}";
        var problems = Sources.Tests(source, app.Reference).WithOverrides().GetDiagnostics().Where(problem => problem.Severity >= Microsoft.CodeAnalysis.DiagnosticSeverity.Warning && problem.Location.IsInSource).ToList();
        Assert.Contains(code, problems.Select(problem => problem.Id));
        Assert.IsEmpty(problems.Where(problem => problem.Location.GetLineSpan().StartLinePosition.Line != 1));
    }
}
