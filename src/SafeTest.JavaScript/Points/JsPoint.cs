using System.Collections.Concurrent;
using System.Diagnostics;
using SafeTest.Core.Points;
using SafeTest.JavaScript.Linking;
using SafeTest.Runtime;

namespace SafeTest.JavaScript.Points;

/// <summary>A marked declaration of the front end.</summary>
internal sealed record JsPoint(string Id, string Name, JsPointKind Kind) : IPagePoint
{
    [StackTraceHidden]
    public void Claim(TestScope test, bool changesBehaviour)
    {
        // A page has to hear of a function only once, since each call asks the test what to do.
        var isFirst = test.Feature<ClaimedPoints>().Add(Id);
        var tooLate = WhyTooLate(changesBehaviour);
        if (isFirst || tooLate is not null)
        {
            JsPage.Of(new(test)).Claim(Id, Name, tooLate);
        }
    }

    private string? WhyTooLate(bool changesBehaviour) => Kind switch
    {
        JsPointKind.Value =>
            $"{Name} cannot apply: the page has loaded this constant's module, and keeps the value that it got then. "
            + "Set the override before RenderAsync, or mark a function that reads the value.",
        JsPointKind.Hook when changesBehaviour =>
            $"{Name} cannot change: the page has used this hook, and a component must call the same hooks in each render. "
            + "Set the override before RenderAsync. For a result that changes later, have a With lambda read a variable of the test.",
        _ => null,
    };

    private sealed class ClaimedPoints
    {
        private readonly ConcurrentDictionary<string, bool> ids = new();

        public bool Add(string id) => ids.TryAdd(id, true);
    }
}
