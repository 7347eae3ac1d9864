import { marked } from "marked";

marked.use({ renderer: { html: () => "" } });

export const input = "# Hi\n\n<script>alert(1)</script>";
export const job = (text) => marked.parse(text);
