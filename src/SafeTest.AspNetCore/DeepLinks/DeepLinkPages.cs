using Microsoft.AspNetCore.Http;
using SafeTest.AspNetCore.Metadata;
using static SafeTest.AspNetCore.DeepLinks.Template;

namespace SafeTest.AspNetCore.DeepLinks;

/// <summary>The pages under <c>/_safetest</c>.</summary>
internal static class DeepLinkPages
{
    public const string NoIndex = "No test project has been built for this app in this configuration. Run dotnet build on one that references the app and SafeTest.MSTest, SafeTest.Xunit or SafeTest.NUnit, and reload this page. For a deployed app, copy that project's output into a folder named safetest beside the app's assembly.";

    public static Task StylesAsync(HttpContext context)
    {
        context.Response.ContentType = "text/css; charset=utf-8";
        return context.Response.WriteAsync(Read("pages.css"));
    }

    public static Task ListAsync(HttpContext context, IReadOnlyList<TestIndex> indexes, DeepLinkSession? session)
    {
        var search = context.Request.Query["q"].ToString().Trim();
        var tests = indexes.SelectMany(index => index.Tests).Where(test => test.Rows.Prepend(test.Name).Any(text => Matches(text, search))).ToList();
        var notes = indexes.Where(index => index.WhyUnusable is not null).Select(index => $"{Path.GetFileNameWithoutExtension(index.Project)}: {index.WhyUnusable} Build it to open its tests.")
            .Concat(indexes.Count == 0 ? [NoIndex] : []);
        return SendAsync(context, StatusCodes.Status200OK, "Tests", Fill(
            "list",
            ("search", search),
            ("count", tests.Count == 1 ? "1 test" : $"{tests.Count} tests"),
            ("visit", session is null ? null : Fill("visit", ("name", session.Name), ("base", context.Request.PathBase))),
            ("notes", notes.Select(note => Fill("note", ("text", note)))),
            ("classes", tests.GroupBy(test => test.Class).OrderBy(group => group.Key, StringComparer.Ordinal).Select(group => Fill("class", ("name", group.Key), ("tests", group.Select(Test)))))));

        Markup Test(IndexedTest test) => Fill("test", ("url", Link(context, test.Name)), ("name", test.Method), ("rows", test.Rows.Count == 0 ? null : Rows(context, test.Name, test.Rows)));
    }

    public static Task RowsAsync(HttpContext context, string test, IEnumerable<string> labels) => SendAsync(context, StatusCodes.Status200OK, "Pick a data row", Fill(
        "pick",
        ("name", test),
        ("note", context.Request.Query.ContainsKey("row") ? Fill("note", ("text", "The test no longer has the row that this link names.")) : null),
        ("rows", Rows(context, test, labels))));

    public static Task ConfirmAsync(HttpContext context, string test) =>
        SendAsync(context, StatusCodes.Status200OK, "Run this test?", Fill("confirm", ("name", test), ("url", $"{context.Request.PathBase}{context.Request.Path}{context.Request.QueryString}")));

    public static Task KeyAsync(HttpContext context, string route, bool isWrong) => SendAsync(
        context,
        isWrong ? StatusCodes.Status403Forbidden : StatusCodes.Status200OK,
        "Enter the key",
        Fill("key", ("note", isWrong ? Fill("alert", ("text", "That is not the key that this app was started with.")) : null)),
        styles: route + ".css");

    public static Task ProblemAsync(HttpContext context, int status, string test, string reason, string? detail = null) =>
        SendAsync(context, status, "This test cannot be opened", Fill("problem", ("name", test), ("reason", reason), ("detail", detail is null ? null : Fill("detail", ("text", detail)))));

    private static bool Matches(string text, string search) => text.Replace('_', ' ').Contains(search.Replace('_', ' '), StringComparison.OrdinalIgnoreCase);

    private static string Link(HttpContext context, string test) => $"{context.Request.PathBase}/_safetest/open?test={Uri.EscapeDataString(test)}";

    private static Markup Rows(HttpContext context, string test, IEnumerable<string> labels) =>
        Fill("rows", ("items", labels.Select((label, index) => Fill("test", ("url", $"{Link(context, test)}&row={index + 1}"), ("name", label), ("rows", null)))));

    private static Task SendAsync(HttpContext context, int status, string title, Markup body, string styles = "/pages.css")
    {
        var response = context.Response;
        response.StatusCode = status;
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.CacheControl = "no-store";

        // No framing, or another site could trick a person into the confirming click.
        response.Headers.ContentSecurityPolicy = "default-src 'none'; style-src 'self'; img-src data:; frame-ancestors 'none'";
        return response.WriteAsync(Fill("page", ("title", title), ("base", context.Request.PathBase), ("styles", styles), ("body", body)).Html);
    }
}
