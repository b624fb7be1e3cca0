using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Metadata;
using static SafeTest.AspNetCore.DeepLinks.Template;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>The pages under <c>/_safetest</c>.</summary>
internal static class DeepLinkPages
{
    public const string NoIndex =
        "No test project has been built for this app in this configuration. "
        + "Run dotnet build on one that references the app and SafeTest.MSTest, SafeTest.Xunit or SafeTest.NUnit, and reload this page. "
        + "For a deployed app, copy that project's output into a folder named safetest beside the app's assembly.";

    public static Task StylesAsync(HttpContext context)
    {
        context.Response.ContentType = "text/css; charset=utf-8";
        return context.Response.WriteAsync(Read("pages.css"));
    }

    public static Task ListAsync(HttpContext context, IReadOnlyList<TestIndex> indexes, DeepLinkSession? session)
    {
        var search = context.Request.Query["q"].ToString().Trim();
        var tests = indexes.SelectMany(index => index.Tests).Where(test => Matches(test, search)).ToList();
        var classes = tests.GroupBy(test => test.Class).OrderBy(group => group.Key, StringComparer.Ordinal);
        var openSession = session is null ? null : Fill("session", ("name", session.Name), ("base", context.Request.PathBase));
        var body = Fill(
            "list",
            ("search", search),
            ("count", tests.Count == 1 ? "1 test" : $"{tests.Count} tests"),
            ("session", openSession),
            ("notes", IndexNotes(indexes).Select(Note)),
            ("classes", classes.Select(group => ClassSection(context, group))));
        return SendAsync(context, StatusCodes.Status200OK, "Tests", body);
    }

    public static Task RowsAsync(HttpContext context, string test, IEnumerable<string> labels)
    {
        var note = context.Request.Query.ContainsKey("row") ? Note("The test no longer has the row that this link names.") : null;
        var body = Fill("pick", ("name", test), ("note", note), ("rows", Rows(context, test, labels)));
        return SendAsync(context, StatusCodes.Status200OK, "Pick a data row", body);
    }

    public static Task ConfirmAsync(HttpContext context, string test)
    {
        var request = context.Request;
        var body = Fill("confirm", ("name", test), ("url", $"{request.PathBase}{request.Path}{request.QueryString}"));
        return SendAsync(context, StatusCodes.Status200OK, "Run this test?", body);
    }

    public static Task KeyAsync(HttpContext context, string route, bool isWrong)
    {
        var status = isWrong ? StatusCodes.Status403Forbidden : StatusCodes.Status200OK;
        var alert = isWrong ? Fill("alert", ("text", "That is not the key that this app was started with.")) : null;
        return SendAsync(context, status, "Enter the key", Fill("key", ("note", alert)), styles: route + ".css");
    }

    public static Task ProblemAsync(HttpContext context, int status, string test, string reason, string? detail = null)
    {
        var detailBlock = detail is null ? null : Fill("detail", ("text", detail));
        var body = Fill("problem", ("name", test), ("reason", reason), ("detail", detailBlock));
        return SendAsync(context, status, "This test cannot be opened", body);
    }

    private static bool Matches(IndexedTest test, string search)
    {
        var words = search.Replace('_', ' ');
        return test.Rows.Prepend(test.Name).Any(text => text.Replace('_', ' ').Contains(words, StringComparison.OrdinalIgnoreCase));
    }

    private static IEnumerable<string> IndexNotes(IReadOnlyList<TestIndex> indexes)
    {
        if (indexes.Count == 0)
        {
            return [NoIndex];
        }

        return indexes
            .Where(index => index.WhyUnusable is not null)
            .Select(index => $"{Path.GetFileNameWithoutExtension(index.Project)}: {index.WhyUnusable} Build it to open its tests.");
    }

    private static string UrlOf(HttpContext context, string test) =>
        $"{context.Request.PathBase}/_safetest/open?test={Uri.EscapeDataString(test)}";

    private static Markup Note(string text) => Fill("note", ("text", text));

    private static Markup Item(string url, string name, Markup? rows) => Fill("test", ("url", url), ("name", name), ("rows", rows));

    private static Markup ClassSection(HttpContext context, IGrouping<string, IndexedTest> tests) =>
        Fill("class", ("name", tests.Key), ("tests", tests.Select(test => TestItem(context, test))));

    private static Markup TestItem(HttpContext context, IndexedTest test)
    {
        var rows = test.Rows.Count == 0 ? null : Rows(context, test.Name, test.Rows);
        return Item(UrlOf(context, test.Name), test.Method, rows);
    }

    private static Markup Rows(HttpContext context, string test, IEnumerable<string> labels)
    {
        var items = labels.Select((label, index) => Item($"{UrlOf(context, test)}&row={index + 1}", label, rows: null));
        return Fill("rows", ("items", items));
    }

    private static Task SendAsync(HttpContext context, int status, string title, Markup body, string styles = "/pages.css")
    {
        var response = context.Response;
        response.StatusCode = status;
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.CacheControl = "no-store";

        // No framing, or another site could trick a person into the confirming click.
        response.Headers.ContentSecurityPolicy = "default-src 'none'; style-src 'self'; img-src data:; frame-ancestors 'none'";
        var page = Fill("page", ("title", title), ("base", context.Request.PathBase), ("styles", styles), ("body", body));
        return response.WriteAsync(page.Html);
    }
}
