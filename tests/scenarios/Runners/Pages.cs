namespace Runners.Browsing;

[Suite]
public class Pages : Scenario
{
    [Rows]
    [Row("apple", 1)]
    [Row("<pear>", 2)]
    public async Task Mounts(string word, long count)
    {
        Overrides.Texts.Greeting.Returns($"{count} {word} {Texts.Shout("")}");
        var view = await RenderAsync<Greeter>();
        await view.GetByText("Background").ClickAsync();
        await Expect(view.Locator("#later")).ToHaveTextAsync($"background {count} {word} from set-up");
    }

    [Case]
    public async Task Crashes()
    {
        var view = await RenderAsync<Bomb>();
        await view.GetByText("Explode").ClickAsync();
        await view.GetByText("never").WaitForAsync(new() { Timeout = 0 });
    }

    protected override async Task SetUpAsync()
    {
        await Task.Yield();
        Overrides.Texts.Shout.Returns("from set-up");
    }

    protected override async Task CleanUpAsync()
    {
        await Task.Yield();
        Journal.Write($"clean-up sees {Texts.Greeting}");
    }
}

/// <summary>Neither test goes on until both have set their override, so they pass only side by side.</summary>
public abstract class Meeting(string name, TaskCompletionSource here, Task other) : Scenario
{
    protected static readonly TaskCompletionSource LeftIsHere = new(), RightIsHere = new();

    [Case]
    public async Task Keeps_its_override_beside_another_test()
    {
        Overrides.Texts.Greeting.Returns(name);
        here.SetResult();
        await other.WaitAsync(TimeSpan.FromMinutes(2));

        using var http = new HttpClient();
        Same(name, await http.GetStringAsync(new Uri(AppUrl, "api/relay")));
    }
}

[Suite]
public class Left() : Meeting("left", LeftIsHere, RightIsHere.Task);

[Suite]
public class Right() : Meeting("right", RightIsHere, LeftIsHere.Task);
