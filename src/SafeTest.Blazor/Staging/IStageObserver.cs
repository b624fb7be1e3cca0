namespace SafeTest.Blazor.Staging;

/// <summary>Lets the host act between the components that one renderer creates for a test.</summary>
internal interface IStageObserver
{
    void OnCreating(Type componentType, StagePlan plan);
}
