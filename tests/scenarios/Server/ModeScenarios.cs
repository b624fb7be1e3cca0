using Microsoft.AspNetCore.Http;
using ServerApp.Components;
using ServerApp.Components.Pages;

namespace Scenarios;

[TestClass]
public class ModeScenarios : SafePageTest
{
    private static bool IsGlobal => Environment.GetEnvironmentVariable("Interactivity") == "Global";

    [TestMethod]
    public async Task A_page_that_needs_its_request_is_mounted_statically_with_the_requests_route_values()
    {
        var view = await RenderAsync<Receipt>(new RenderOptions { Url = "/receipts/7" });

        await Expect(view.Locator("output")).ToHaveTextAsync("GET 7 7");
    }

    [TestMethod]
    public async Task A_component_stays_interactive_if_it_can_do_without_a_request_or_the_test_gives_it_one()
    {
        await Expect(await RenderAsync<Adaptable>()).ToHaveTextAsync("Server");

        var view = await RenderAsync<Receipt>(p => p.Add(r => r.Http, new DefaultHttpContext { Request = { Method = "PUT" } }));

        await Expect(view.Locator("output")).ToHaveTextAsync("PUT 0");
        Assert.AreEqual(0, await BridgeAsync((Receipt receipt) => receipt.Id));
    }

    [TestMethod]
    public async Task The_setting_gives_the_mode_of_a_mount_whose_test_and_component_name_none()
    {
        await OtherTest.RunAsync(
            async other =>
            {
                await Expect((await other.RenderAsync<Where>()).Locator("#renderer")).ToHaveTextAsync("Static");
                await Expect((await other.RenderAsync<Where>(new RenderOptions { Mode = MountMode.Server })).Locator("#renderer")).ToHaveTextAsync("Server");
            },
            new() { ["SAFETEST_MOUNT_MODE"] = "static" });
    }

    [TestMethod]
    [DataRow("fast", "SAFETEST_MOUNT_MODE is 'fast'. Set it to one of: Server, WebAssembly, Static, Natural.")]
    [DataRow("WebAssembly", "does not support the mode WebAssembly. Set SAFETEST_MOUNT_MODE to one that it does (Server, Static)")]
    public async Task A_setting_that_cannot_be_followed_is_named(string value, string message)
    {
        var settings = new Dictionary<string, string> { ["SAFETEST_MOUNT_MODE"] = value };

        var failure = await Assert.ThrowsAsync<SafeTestException>(() => OtherTest.RunAsync(other => other.RenderAsync<Where>(), settings));

        Assert.Contains(message, failure.Message);
    }

    [TestMethod]
    public async Task A_failed_test_says_which_mounts_had_another_mode_than_their_own_or_no_route_values()
    {
        List<string> output = null;

        await Assert.ThrowsAsync<FormatException>(() => OtherTest.RunAsync(async other =>
        {
            output = other.Output;
            await other.RenderAsync<Stepper>();
            await other.RenderAsync<Where>(new RenderOptions { Mode = MountMode.Static });
            await other.RenderAsync<Receipt>(new RenderOptions { Url = "/receipts/seven" });
            throw new FormatException();
        }));

        Assert.HasCount(2, output);
        Assert.Contains("Where was mounted in the mode Static, but its own mode in the app is Server. To mount it that way, set RenderOptions.Mode", output[0]);
        Assert.Contains("Receipt got no route values, since /receipts/seven matches none of its routes (/receipts/{Id:int})", output[1]);
    }

    [TestMethod]
    public async Task A_crash_of_a_page_with_no_mode_has_the_hint_only_under_a_static_router()
    {
        List<string> output = null;

        await Assert.ThrowsAsync<AppCrashedException>(() => OtherTest.RunAsync(async other =>
        {
            output = other.Output;
            Overrides.Texts.Greeting.Throws(new FormatException());
            await other.RenderAsync<Parts.Pages.HomePage>();
        }));

        var hint = "HomePage was mounted in the mode Server, but its own mode in the app is Static";
        Assert.AreEqual(!IsGlobal, output.Any(line => line.Contains(hint, StringComparison.Ordinal)));
    }

    [TestMethod]
    public async Task A_page_with_no_mode_is_naturally_as_interactive_as_the_router()
    {
        var view = await RenderAsync<Parts.Pages.HomePage>(new RenderOptions { Mode = MountMode.Natural });

        await Expect(view.Locator("#renderer")).ToHaveTextAsync(IsGlobal ? "Server" : "Static");
    }
}
