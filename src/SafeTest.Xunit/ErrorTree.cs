using SafeTest.Sessions;
using Xunit.Sdk;

namespace SafeTest;

/// <summary>An exception and its inner ones, as the lists of text that xUnit keeps of them.</summary>
internal sealed class ErrorTree(string?[] types, string[] messages, string?[] stacks, int[] parents)
{
    public const string OwnNamespace = "Xunit.Sdk.";

    public Exception Whole => ErrorAt(0);

    /// <summary>The errors one by one. xUnit joins several in an exception that is never thrown, and so has no stack.</summary>
    public List<Exception> Split()
    {
        var isJoined = types[0] == typeof(AggregateException).FullName && string.IsNullOrEmpty(stacks[0]) && messages.Length > 1;
        return isJoined ? [.. ChildrenOf(0).Select(ErrorAt)] : [Whole];
    }

    /// <summary>The message of one exception alone.</summary>
    public string MessageAt(int index)
    {
        var type = types[index] ?? "";
        return type.StartsWith(OwnNamespace, StringComparison.Ordinal) ? messages[index] : $"{type.Split('.', '+')[^1]}: {messages[index]}";
    }

    private Exception ErrorAt(int index)
    {
        // A TestPipelineException says only which fixture has thrown, so the messages of its causes are added.
        var causes = types[index] == OwnNamespace + nameof(TestPipelineException) ? ChildrenOf(index) : [];
        return TestEnding.ErrorFrom(string.Join(": ", causes.Prepend(index).Select(MessageAt)), stacks[index] + CausesOf(index));
    }

    private string CausesOf(int parent) => string.Concat(ChildrenOf(parent).Select(CauseAt));

    private string CauseAt(int index) => $"\n\nCaused by {types[index]}: {messages[index]}\n{stacks[index]}{CausesOf(index)}";

    private IEnumerable<int> ChildrenOf(int parent) => Enumerable.Range(0, parents.Length).Where(index => parents[index] == parent);
}
