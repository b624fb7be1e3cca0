using System.Collections.Concurrent;
using System.Diagnostics;
using SafeTest.AspNetCore.Sockets;
using SafeTest.Core.Settings;
using SafeTest.Core.Tests;
using SafeTest.Core.Waits;
using SafeTest.Protocol;

namespace SafeTest.JavaScript.Linking;

/// <summary>The front end as one test sees it, through all the documents that the test loads.</summary>
internal sealed class JsPage
{
    private readonly ConcurrentStack<JsLink> links = new();
    private readonly TestState test;

    private JsPage(TestState test)
    {
        this.test = test;
        test.Scope.Feature<ScriptPages>().Open = Open;
    }

    /// <summary>Raised when a page calls <c>tell</c>. The page waits for the handlers.</summary>
    public event Action<string, JsValue?>? Told;

    /// <summary>What <c>plan()</c> gives in the test's pages.</summary>
    public object? Plan { get; set; }

    /// <summary>Gives errors their source lines.</summary>
    public SourceMaps? Sources { get; set; }

    public static JsPage Of(TestState test)
    {
        var slot = test.Scope.Feature<Slot>();
        lock (slot)
        {
            return slot.Page ??= new(test);
        }
    }

    /// <inheritdoc cref="JsLink.ClaimAsync"/>
    [StackTraceHidden]
    public void Claim(string id, string name, string? tooLate)
    {
        var claims = links.Where(link => link.IsOpen).Select(link => link.ClaimAsync(id, name, tooLate));
        Blocking.Wait(Task.WhenAll(claims));
    }

    /// <summary>Calls a marked function in the document that was loaded last.</summary>
    [StackTraceHidden]
    public Task<T> CallAsync<T>(string id, string name, IEnumerable<object?> arguments)
    {
        var link = links.FirstOrDefault(each => each.IsOpen) ?? throw new SafeTestException(
            $"CallAsync has no page in which to call {name}. Open the front end first, with RenderAsync.");
        return test.Crashes.UnlessCrashedAsync(WaitLimit.WaitAsync(link.CallAsync<T>(id, name, arguments), $"the page's call of {name}"));
    }

    public void OnTold(string name, JsValue? detail) => Told?.Invoke(name, detail);

    private PageLink Open(SettingsReader settings)
    {
        var link = new JsLink(test, this, settings);
        links.Push(link);
        return link.Link;
    }

    private sealed class Slot
    {
        public JsPage? Page { get; set; }
    }
}
