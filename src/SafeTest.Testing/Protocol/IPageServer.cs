using SafeTest.Blazor.Staging;

namespace SafeTest.Protocol;

/// <summary>What a WebAssembly app needs to know of the server that its page came from.</summary>
internal interface IPageServer
{
    /// <summary>The services that a WebAssembly app has to ask its test for.</summary>
    IEnumerable<Type> ReplaceableTypes { get; }

    /// <summary>What the test's wrapper has cascaded as the server rendered it.</summary>
    IReadOnlyList<Cascade> FetchWrapperValues();
}
