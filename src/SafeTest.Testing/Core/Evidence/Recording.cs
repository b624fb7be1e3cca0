using SafeTest.Report.Format;

namespace SafeTest.Core.Evidence;

/// <summary>A screenshot, trace or video in a temporary file, with the name that it is to have in the report.</summary>
internal sealed record Recording(AttachmentKind Kind, string Name, string File);
