import { render } from 'preact';
import { PAGE_DATA_ID, type PageData } from '../../server/src/protocol';
import { App } from './app';
import { editorOwner } from './owner';
import { pageOwner } from './page-owner';
import './styles/panel.css';

const inlined = document.getElementById(PAGE_DATA_ID)?.textContent;
const owner = inlined ? pageOwner(JSON.parse(inlined) as PageData) : editorOwner();
render(<App owner={owner} />, document.getElementById('root') ?? document.body);
