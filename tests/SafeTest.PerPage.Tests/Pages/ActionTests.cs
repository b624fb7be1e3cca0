namespace Scenarios;

/// <summary>Playwright's actions on a page whose circuit is slow to start.</summary>
[TestClass]
public class ActionTests : SafePageTest
{
    private readonly TaskCompletionSource circuit = new();

    [TestMethod]
    public async Task Actions_on_elements_wait_until_those_are_interactive()
    {
        await OpenPrerenderedAsync();

        await ActAsync(
            Page.Locator("#file").SetInputFilesAsync(new FilePayload { Name = "a.txt", MimeType = "text/plain", Buffer = [1] }),
            Page.Locator("#select").SelectOptionAsync("b"),
            Page.Locator("#button").DispatchEventAsync("click"),
            Page.FocusAsync("#button"));

        await ExpectSeenAsync("upload", "select", "click", "focus");
    }

    [TestMethod]
    [DataRow("key")]
    [DataRow("fill")]
    [DataRow("click")]
    [DataRow("drop")]
    public async Task An_action_that_needs_the_focus_or_the_mouse_waits_too(string action)
    {
        await OpenPrerenderedAsync();

        await ActAsync(action switch
        {
            "key" => Page.Locator("#button").PressAsync("a"),
            "fill" => Page.Locator("#editor").FillAsync("New"),
            "click" => Page.Locator("#button").ClickAsync(new() { Force = true }),
            _ => Page.Locator("#card").DragToAsync(Page.Locator("#zone"), new() { Force = true }),
        });

        await ExpectSeenAsync(action);
    }

    [TestMethod]
    public async Task The_mouse_and_the_keyboard_wait_for_the_whole_page()
    {
        await OpenPrerenderedAsync();
        var button = await Page.Locator("#button").BoundingBoxAsync();
        await Page.EvaluateAsync("addEventListener('keydown', () => window.wasLive = !document.querySelector('[aria-disabled]'))");

        await ActAsync(Page.Mouse.ClickAsync(button.X + 5, button.Y + 5), Page.Keyboard.PressAsync("a"));

        await ExpectSeenAsync("click");
        Assert.IsTrue(await Page.EvaluateAsync<bool>("wasLive"));
    }

    [TestMethod]
    public async Task An_action_times_out_with_the_reason_and_one_that_began_before_the_page_waits_for_it()
    {
        var selecting = Page.Locator("#text").SelectTextAsync();
        await OpenPrerenderedAsync();

        var timeout = await Assert.ThrowsAsync<TimeoutException>(() => Page.Locator("#button").FocusAsync(new() { Timeout = 2000 }));
        await ActAsync(selecting);

        Assert.Contains("'focus' waited for #button, which is prerendered markup", timeout.Message);
        Assert.AreEqual("Selected", await Page.EvaluateAsync<string>("getSelection().toString()"));
        var inMissingFrame = Page.FrameLocator("iframe").Locator("input");
        Assert.Contains("waiting for", (await Assert.ThrowsAsync<TimeoutException>(() => inMissingFrame.FillAsync("a", new() { Timeout = 200 }))).Message);
        Assert.Contains("strict mode violation", (await Assert.ThrowsAsync<PlaywrightException>(() => Page.Locator("option").FocusAsync())).Message);
    }

    private async Task OpenPrerenderedAsync()
    {
        await Page.RouteAsync("**/_blazor/negotiate*", async route =>
        {
            await circuit.Task;
            await route.ContinueAsync();
        });
        await Page.GotoAsync("/controls");
    }

    /// <summary>Lets the circuit start once an action that does not wait would have been done.</summary>
    private async Task ActAsync(params Task[] actions)
    {
        await Page.Locator("nav a").First.HoverAsync(new() { Trial = true });
        Assert.IsFalse(actions.Any(action => action.IsCompleted));
        circuit.SetResult();
        await Task.WhenAll(actions);
    }

    private Task ExpectSeenAsync(params string[] actions) =>
        Task.WhenAll(actions.Select(action => Expect(Page.Locator("output")).ToContainTextAsync($"[{action}]")));
}
