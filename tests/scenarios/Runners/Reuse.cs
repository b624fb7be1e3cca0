namespace Runners.Browsing;

/// <summary>A reused page that shows no mount cannot be kept, and the note on that tells which tests had one.</summary>
[Suite]
[ReusePage]
public class OptOuts : Scenario
{
    public OptOuts() => Page.EvaluateAsync("document.title = 'used'").GetAwaiter().GetResult();

    [Case]
    [ReusePage(false)]
    public async Task Opts_out() => Same("used", await Page.TitleAsync());

#pragma warning disable xUnit1024 // The overloads are what is tested.
    [Rows]
    [Row("shares")]
    public async Task Overloaded(string word) => Same($"used {word}", $"{await Page.TitleAsync()} shares");

    [Rows]
    [Row(404)]
    [ReusePage(false)]
    public async Task Overloaded(int number) => Same($"used {number}", $"{await Page.TitleAsync()} 404");
#pragma warning restore xUnit1024
}
