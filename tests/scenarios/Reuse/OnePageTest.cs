namespace Scenarios;

/// <summary>Runs tests one after another that may reuse a page. Their context options are theirs alone, so no other test takes it in between.</summary>
public abstract class OnePageTest
{
    private readonly string id = Guid.NewGuid().ToString();

    protected string Locale { get; set; } = "en-US";

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    /// <summary>Whether this is the first test to ask in the page's document.</summary>
    private protected static Task<bool> IsInNewDocumentAsync(OtherTest test) => test.Page.EvaluateAsync<bool>("() => !window.seen && (window.seen = true)");

    private protected Task<List<string>> RunAsync(Func<OtherTest, Task> body) =>
        OtherTest.RunAsync(body, new() { ["SAFETEST_REUSE_PAGE"] = "1" }, new() { ExtraHTTPHeaders = [new("X-Suite", id)], Locale = Locale });
}
