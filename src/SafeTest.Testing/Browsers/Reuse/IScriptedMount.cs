namespace SafeTest.Browsers.Reuse;

/// <summary>A mount that the page's own script shows. That script obeys keptPage.js, and says when the page is ready.</summary>
internal interface IScriptedMount
{
    /// <summary>Names the document that the mount's address gives. Mounts in the same document can share a page.</summary>
    string Document { get; }

    bool IsShown { get; }

    /// <summary>What the test has done to the page that clearing the mount does not undo, or null.</summary>
    string? LastingChange { get; }

    /// <summary>Loads the page with no mount in it yet.</summary>
    Task LoadEmptyAsync(Func<Task> open);
}
