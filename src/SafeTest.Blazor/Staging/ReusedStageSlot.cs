namespace SafeTest.Blazor.Staging;

/// <summary>Where the test's side finds the <see cref="ReusedStage"/> of a page that runs in its process.</summary>
internal sealed class ReusedStageSlot
{
    public ReusedStage? Stage { get; set; }
}
