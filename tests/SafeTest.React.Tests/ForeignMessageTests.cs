using System.Text.Json;

namespace Scenarios;

/// <summary>In a deep link the page is not the test's own, and may send anything.</summary>
[TestClass]
public class ForeignMessageTests : SafePageTest
{
    [TestMethod]
    public async Task A_page_cannot_run_the_override_of_a_dotnet_member_or_a_delegate_that_it_was_not_given()
    {
        var motto = Overrides.Motto.Today.Returns("Fair winds");
        await RenderAsync("/");
        var point = (await SendAsync(Page, new { op = "refresh" })).GetProperty("claims")[0].GetString();

        var call = await SendAsync(Page, Call(point));
        var callback = await SendAsync(Page, new { op = "callback", callback = 1, arguments = Array.Empty<int>() });

        Assert.AreEqual("""{"value":null}""", call.GetProperty("outcome").GetRawText());
        Assert.AreEqual("""{"value":null}""", callback.GetProperty("outcome").GetRawText());
        Assert.IsEmpty(motto.Calls);
    }

    [TestMethod]
    public async Task A_page_cannot_name_a_type_to_build()
    {
        var failure = await Assert.ThrowsAsync<AppCrashedException>(() => OtherTest.RunAsync(async other =>
        {
            var inspect = Overrides.Js.Inspect.Spy();
            await other.RenderAsync("/");
            var typed = new Dictionary<string, string> { ["$"] = typeof(Version).AssemblyQualifiedName };

            Task sending = SendAsync(other.Page, Call("js:src/shared/cargo.ts#inspect", typed));
            await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await Expect(inspect).ToHaveBeenCalledAsync();
        }));

        Assert.Contains("Parameter 'thing' of Overrides.Js.Inspect came in a form that", failure.Message);
    }

    private static object Call(string point, params object[] arguments) =>
        new { op = "call", call = 1, point, typeArguments = Array.Empty<string>(), arguments };

    private static async Task<JsonElement> SendAsync(IPage page, object request)
    {
        var message = JsonSerializer.Serialize(new { conversation = -1, request });
        return JsonSerializer.Deserialize<JsonElement>(await page.EvaluateAsync<string>("text => __safeTest.exchange(text)", message));
    }
}
