using Microsoft.AspNetCore.Components;

namespace SafeTest.Blazor.Staging;

/// <summary>A route's layout comes from an attribute, so a layout that is chosen at run time needs a stand-in.</summary>
[Layout(typeof(ChosenLayout))]
internal sealed class StagePageInLayout : StagePage;
