using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace SafeTest.Blazor.Staging;

/// <summary>
/// Copies a test's markup, and gives each page in it the route values of a path, unless the markup sets those parameters.
/// </summary>
[SuppressMessage("Usage", "BL0006", Justification = "Frames are the only form in which a fragment can be read.")]
[SuppressMessage("Usage", "ASP0006", Justification = "These are the numbers that the compiler gave the test's markup.")]
internal sealed class RoutedMarkup(string path)
{
    public RenderFragment Of(RenderFragment markup) => builder =>
    {
        using var original = new RenderTreeBuilder();
        markup(original);
        var frames = original.GetFrames();
        Copy(frames.Array.AsSpan(0, frames.Count), builder, isInComponent: false);
    };

    /// <summary>How many frames a frame and those inside it take.</summary>
    public static int LengthOf(RenderTreeFrame frame) => frame.FrameType switch
    {
        RenderTreeFrameType.Element => frame.ElementSubtreeLength,
        RenderTreeFrameType.Component => frame.ComponentSubtreeLength,
        RenderTreeFrameType.Region => frame.RegionSubtreeLength,
        _ => 1,
    };

    private void Copy(ReadOnlySpan<RenderTreeFrame> frames, RenderTreeBuilder builder, bool isInComponent)
    {
        while (!frames.IsEmpty)
        {
            var length = LengthOf(frames[0]);
            Copy(frames[0], frames[1..length], builder, isInComponent);
            frames = frames[length..];
        }
    }

    private void Copy(RenderTreeFrame frame, ReadOnlySpan<RenderTreeFrame> inside, RenderTreeBuilder builder, bool isInComponent)
    {
        switch (frame.FrameType)
        {
            case RenderTreeFrameType.Component:
                builder.OpenComponent(frame.Sequence, frame.ComponentType);
                builder.SetKey(frame.ComponentKey);
                AddRouteValues(frame, inside, builder);
                Copy(inside, builder, isInComponent: true);
                builder.CloseComponent();
                break;
            case RenderTreeFrameType.Element:
                builder.OpenElement(frame.Sequence, frame.ElementName);
                builder.SetKey(frame.ElementKey);
                Copy(inside, builder, isInComponent: false);
                builder.CloseElement();
                break;
            case RenderTreeFrameType.Region:
                builder.OpenRegion(frame.Sequence);
                Copy(inside, builder, isInComponent: false);
                builder.CloseRegion();
                break;
            case RenderTreeFrameType.Attribute when isInComponent && frame.AttributeValue is RenderFragment child:
                builder.AddComponentParameter(frame.Sequence, frame.AttributeName, Of(child));
                break;
            case RenderTreeFrameType.Attribute:
                builder.AddAttribute(frame.Sequence, frame);
                break;
            case RenderTreeFrameType.Text:
                builder.AddContent(frame.Sequence, frame.TextContent);
                break;
            case RenderTreeFrameType.Markup:
                builder.AddMarkupContent(frame.Sequence, frame.MarkupContent);
                break;
            case RenderTreeFrameType.ElementReferenceCapture:
                builder.AddElementReferenceCapture(frame.Sequence, frame.ElementReferenceCaptureAction);
                break;
            case RenderTreeFrameType.ComponentReferenceCapture:
                builder.AddComponentReferenceCapture(frame.Sequence, frame.ComponentReferenceCaptureAction);
                break;
            case RenderTreeFrameType.ComponentRenderMode:
                builder.AddComponentRenderMode(frame.ComponentRenderMode);
                break;
            case RenderTreeFrameType.NamedEvent:
                builder.AddNamedEvent(frame.NamedEventType, frame.NamedEventAssignedName);
                break;
            default:
                throw new NotSupportedException(
                    $"This version of SafeTest does not know markup of the kind {frame.FrameType}. Update the SafeTest packages.");
        }
    }

    private void AddRouteValues(RenderTreeFrame component, ReadOnlySpan<RenderTreeFrame> inside, RenderTreeBuilder builder)
    {
        if (PageRoutes.Match(component.ComponentType, path) is not { } values)
        {
            return;
        }

        var given = inside.ToArray()
            .Where(frame => frame.FrameType == RenderTreeFrameType.Attribute)
            .Select(frame => frame.AttributeName)
            .ToList();
        foreach (var (name, value) in values.Where(pair => !given.Contains(pair.Key, StringComparer.OrdinalIgnoreCase)))
        {
            builder.AddComponentParameter(component.Sequence, name, value);
        }
    }
}
